package dev.surd.shell.polygon;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.result.Chart;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Result;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Bounds on π from one polygon or both. {@code digits} are the places of exact polygons. */
record PiResult(String how, List<Perimeter> perimeters, OptionalInt digits, Optional<Failure> failure)
        implements Result {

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
            perimeter.errors().ifPresent(split -> errors.put(Fields.word(perimeter.polygon()), split.data()));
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

    int doublings() {
        return perimeters.stream()
                .flatMap(perimeter -> perimeter.stages().stream())
                .mapToInt(Perimeter.Stage::doublings)
                .max()
                .orElse(0);
    }

    @Override
    public Document document() {
        return new PiText(this).document();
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
