package dev.surd.shell.polygon;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.result.Chart;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Bounds on π from one polygon or both. {@code digits} are the places of exact polygons. */
record PiResult(String how, List<Perimeter> perimeters, OptionalInt digits, Optional<Failure> failure)
        implements Result {
    private static final int PLACES_SHOWN = 6;
    private static final int MOST_PLACES_IN_TABLE = 24;

    private Optional<Perimeter> of(Polygon polygon) {
        return perimeters.stream()
                .filter(perimeter -> perimeter.polygon() == polygon)
                .findFirst();
    }

    private Optional<Fraction> bound(Polygon polygon) {
        return of(polygon).flatMap(Perimeter::bound);
    }

    @Override
    public Fields data() {
        Fields errors = new Fields();
        for (Perimeter perimeter : perimeters) {
            perimeter
                    .errors()
                    .ifPresent(split -> errors.put(
                            Fields.word(perimeter.polygon()),
                            new Fields()
                                    .put("sqrt3", split.decimal(split.sqrt3()))
                                    .put("roots", split.decimal(split.roots()))
                                    .put("sides", split.decimal(split.sides()))));
        }
        return new Fields()
                .put("holds", !refutes())
                .put("sides", Polygon.sidesAfter(doublings()))
                .put("lower", bound(Polygon.INNER))
                .put("upper", bound(Polygon.OUTER))
                .put("simple_lower", of(Polygon.INNER).map(Perimeter::simple).orElse(List.of()))
                .put("simple_upper", of(Polygon.OUTER).map(Perimeter::simple).orElse(List.of()))
                .put("inner", of(Polygon.INNER).map(PiResult::rows).orElse(List.of()))
                .put("outer", of(Polygon.OUTER).map(PiResult::rows).orElse(List.of()))
                .put("errors", errors);
    }

    @Override
    public List<Fields> records() {
        return perimeters.stream()
                .flatMap(perimeter -> rows(perimeter).stream()
                        .map(row ->
                                new Fields().put("polygon", perimeter.polygon()).putAll(row)))
                .toList();
    }

    private static List<Fields> rows(Perimeter perimeter) {
        if (perimeter.chain().isEmpty()) {
            return perimeter.stages().stream()
                    .map(stage -> new Fields()
                            .put("sides", Polygon.sidesAfter(stage.doublings()))
                            .put("bound", stage.bound()))
                    .toList();
        }
        Chain chain = perimeter.chain().get();
        return chain.rows().stream()
                .map(row -> new Fields()
                        .put("sides", row.sides())
                        .put("bound", Optional.of(row).filter(Chain.Row::holds).map(chain::bound))
                        .put("scale", row.scale())
                        .put("leg", row.leg())
                        .put("base", row.base())
                        .put("root", row.hypotenuse())
                        .put("holds", row.holds())
                        .put("working", row.proof()))
                .toList();
    }

    private int doublings() {
        return perimeters.stream()
                .flatMap(perimeter -> perimeter.stages().stream())
                .mapToInt(Perimeter.Stage::doublings)
                .max()
                .orElse(0);
    }

    @Override
    public Document document() {
        Document document = new Document()
                .heading(
                        "π by polygons{}, {}",
                        refutes() ? "" : " of " + Polygon.sidesText(doublings()) + " sides",
                        how);
        for (Perimeter perimeter : perimeters) {
            perimeter
                    .chain()
                    .ifPresent(chain -> document.paragraph(
                                    "{} polygon, from √3 {} {}, with each root from {}:",
                                    chain.polygon() == Polygon.INNER ? "Inner" : "Outer",
                                    chain.polygon().side().symbol(),
                                    chain.start(),
                                    chain.polygon() == Polygon.INNER ? "above" : "below")
                            .add(triangles(chain)));
        }
        digits.ifPresent(places -> document.add(exactStages(Math.min(places, MOST_PLACES_IN_TABLE))));
        document.add(errors());
        if (refutes()) {
            perimeters.stream()
                    .flatMap(perimeter -> perimeter.chain().stream())
                    .filter(chain -> !chain.holds())
                    .forEach(chain -> wrongRoot(chain, document));
            return document;
        }
        return conclude(document);
    }

    private static void wrongRoot(Chain chain, Document document) {
        Chain.Row row = chain.rows().get(chain.doublings());
        Line culprit = chain.doublings() == 0
                ? Line.of("The bound {} on √3", chain.start())
                : Line.of(
                        "The root {}, at {} sides,",
                        Line.mixed(row.hypotenuse().orElseThrow(), Side.EXACT),
                        row.sides());
        document.conclusion(
                "{} is on the wrong side: {}. The chain proves nothing from there on.", culprit, row.proof());
    }

    private Document conclude(Document document) {
        if (digits.isPresent()) {
            Function<Perimeter, Optional<Line>> decimal = perimeter ->
                    perimeter.bound().map(bound -> Line.from(perimeter.polygon().decimal(bound, digits.getAsInt())));
            return document.conclusion("{}", inequality(decimal));
        }
        Line exact = inequality(perimeter -> perimeter
                .bound()
                .map(bound -> Line.bound(bound, perimeter.polygon().side())));
        if (!perimeters.stream().allMatch(perimeter -> perimeter.errors().isPresent())) {
            return document.conclusion("{}", exact);
        }
        return document.paragraph("{}, and so, more simply,", exact)
                .conclusion(
                        "{}",
                        inequality(perimeter -> perimeter
                                .simplest()
                                .or(perimeter::bound)
                                .map(value ->
                                        Line.mixed(value, perimeter.polygon().side()))));
    }

    private Line inequality(Function<Perimeter, Optional<Line>> end) {
        return Line.join(
                " < ",
                Stream.of(
                                of(Polygon.INNER).flatMap(end),
                                Optional.of(Line.from("π")),
                                of(Polygon.OUTER).flatMap(end))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static Table triangles(Chain chain) {
        Polygon polygon = chain.polygon();
        Table table = new Table()
                .right("sides")
                .left("leg : base", "hypotenuse", "π " + polygon.safeSide().symbol())
                .prose("proof")
                .shortenable("--format csv gives them");
        for (Chain.Row row : chain.rows()) {
            Line scaled = row.scale()
                    .map(factor -> Line.of("scaled by {}; ", Working.of("{}", factor)))
                    .orElse(Line.EMPTY);
            table.row(
                    row.sides(),
                    Line.of("{} : {}", Line.mixed(row.leg(), Side.EXACT), Line.mixed(row.base(), Side.EXACT)),
                    row.hypotenuse()
                            .map(root -> Line.mixed(root, polygon.safeSide()))
                            .orElse(Line.EMPTY),
                    row.holds()
                            ? Line.from(polygon.decimal(chain.bound(row), PLACES_SHOWN))
                            : Line.from("wrong").styled(Line.Style.BAD),
                    Line.of("{}{}", scaled, row.proof()));
        }
        return table;
    }

    private Table exactStages(int places) {
        Table table = new Table().right("sides").shortenable("--format csv gives them");
        perimeters.forEach(perimeter -> table.left(Fields.word(perimeter.polygon())));
        int count = perimeters.stream()
                .mapToInt(perimeter -> perimeter.stages().size())
                .min()
                .orElse(0);
        for (int i = 0; i < count; i++) {
            List<Object> cells = new ArrayList<>(
                    List.of(Polygon.sidesText(perimeters.get(0).stages().get(i).doublings())));
            for (Perimeter perimeter : perimeters) {
                cells.add(perimeter.polygon().decimal(perimeter.stages().get(i).bound(), places));
            }
            table.row(cells.toArray());
        }
        return table;
    }

    private Table errors() {
        Table table =
                new Table().left("error from").right("the bound on √3", "the later roots", "stopping here", "in all");
        for (Perimeter perimeter : perimeters) {
            perimeter
                    .errors()
                    .ifPresent(split -> table.row(
                            perimeter.polygon(),
                            split.decimal(split.sqrt3()),
                            split.decimal(split.roots()),
                            split.decimal(split.sides()),
                            split.decimal(split.total())));
        }
        return table;
    }

    @Override
    public boolean refutes() {
        return perimeters.stream().anyMatch(perimeter -> perimeter.bound().isEmpty());
    }

    @Override
    public Optional<Enclosure> answer() {
        return bound(Polygon.INNER).flatMap(lower -> bound(Polygon.OUTER).map(upper -> Enclosure.of(lower, upper)));
    }

    @Override
    public Optional<Chart> chart(Chart.Against axis) {
        return axis == Chart.Against.LABOUR || refutes()
                ? Optional.empty()
                : Optional.of(PiChart.of(perimeters, doublings()));
    }
}
