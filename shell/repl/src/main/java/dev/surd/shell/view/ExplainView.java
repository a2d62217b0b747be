package dev.surd.shell.view;

import dev.surd.api.method.Guarantee;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.SquareTest;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.corpus.Corpus;
import dev.surd.engine.explain.Explainer;
import dev.surd.engine.explain.Explanation;
import dev.surd.engine.explain.Findings;
import dev.surd.engine.explain.NearMisses;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Statement;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The result of {@code explain}. */
public record ExplainView(
        Root root, Statement statement, Optional<Attested> row, Findings findings, int depth, boolean showAll)
        implements Result {
    private static final int BEST_FEW = 5;
    private static final int ENDING_FEW = 4;

    @Override
    public Fields data() {
        Fields data = new Fields();
        row.ifPresent(attested -> data.put("id", attested.id()).put("caveat", Corpus.CAVEAT));
        return data.put("radicand", root.radicand())
                .put("values", statement.values())
                .put("holds", !refutes())
                .put("exact", isExact())
                .putEach("found", findings.found(), ExplainView::data)
                .putEach(
                        "excluded",
                        findings.excluded(),
                        no -> new Fields()
                                .put("method", no.method())
                                .put("scope", no.scope())
                                .put("reason", no.reason()))
                .put("not_found", findings.notFound())
                .putEach("near", findings.near(), ExplainView::data)
                .put("searched", searched());
    }

    private String searched() {
        boolean cutShort = findings.faults().stream().anyMatch(fault -> fault.kind() == Failure.Kind.LIMIT);
        return (cutShort ? "only a part of " : "") + Explainer.bounds(depth);
    }

    private boolean isExact() {
        return statement.bounds().stream().anyMatch(bound -> root.sideOf(bound.value()) == Side.EXACT);
    }

    @Override
    public Document document() {
        Document document = new Document().heading("{}", Claims.line(statement.bounds(), Line.from(root)));
        wrongSides().forEach(bound -> document.paragraph("{}", refutation(bound.value())));
        row.ifPresent(attested -> Sources.describe(attested, document));
        if (isExact()) {
            return document.conclusion(
                    "{} = {} exactly, so there is no approximation to explain.",
                    root,
                    root.exact().orElseThrow());
        }
        for (Fraction value : statement.values()) {
            if (root.defaultEnclosure().hasEnd(value)) {
                document.paragraph("{} is an end of the default enclosure, so it needs no method.", value);
            }
        }
        explanations(document);
        document.add(nearMisses()).add(exclusions());
        if (!findings.notFound().isEmpty()) {
            document.paragraph("Not found alone, and not excluded: {}.", String.join(", ", findings.notFound()));
        }
        return document.note("Searched: {}.", searched());
    }

    private Line refutation(Fraction value) {
        SquareTest test = root.test(value);
        return Line.of(
                        "The claim is false: in fact {} {} {}, since {}.",
                        value,
                        test.side().symbol(),
                        root,
                        test.working())
                .styled(Line.Style.BAD);
    }

    private Table nearMisses() {
        Table table = new Table().prose("near miss", "gives");
        for (NearMisses.Miss miss : findings.near()) {
            Line gives = miss.oneDigit()
                    ? Line.of("{}, one digit different", miss.difference())
                    : Line.of("{}, {}", Line.mixed(miss.value(), Side.EXACT), miss.difference());
            table.row(Line.code(miss.strategy().text()), gives);
        }
        return table;
    }

    private Table exclusions() {
        Table table = new Table().left("cannot give it", "from").prose("proof");
        for (Findings.Exclusion exclusion : findings.excluded()) {
            String scope = exclusion.scope() == Guarantee.Scope.ANY ? "any start" : "the default start";
            table.row(exclusion.method(), scope, exclusion.reason());
        }
        return table;
    }

    private void explanations(Document document) {
        List<Explanation> found = findings.found();
        if (found.isEmpty()) {
            document.conclusion("No strategy was found that gives it.");
            return;
        }
        // A run that ends on the values is worth seeing even if simpler ones pass through them.
        Set<Explanation> shown = new HashSet<>(showAll ? found : found.subList(0, Math.min(BEST_FEW, found.size())));
        found.stream()
                .filter(Explanation::ends)
                .sorted(Comparator.comparingInt(explanation ->
                        explanation.choices() + explanation.methods().size()))
                .limit(ENDING_FEW)
                .forEach(shown::add);
        Table table = new Table()
                .prose("strategy")
                .right("choices", "chance", "labour")
                .left("");
        for (Explanation explanation : found.stream().filter(shown::contains).toList()) {
            table.row(
                    Line.code(explanation.strategy().text()),
                    explanation.choices(),
                    Claims.percent(explanation.chance()),
                    explanation.labour().<Object>map(count -> count).orElse("unknown"),
                    explanation.ends()
                            ? Line.from("ends on it").styled(Line.Style.GOOD)
                            : Line.from("passes through").styled(Line.Style.FAINT));
        }
        document.add(table);
        if (found.stream().allMatch(explanation -> explanation.chance().compareTo(Fraction.of(1, 2)) >= 0)) {
            document.paragraph("Each of these would explain most values like it, so none is evidence.");
        }
        document.note(
                "{}Chance is the share of similar fractions that would have been explained as well.",
                shown.size() < found.size()
                        ? Line.of("show=all lists {} more. ", found.size() - shown.size())
                        : Line.EMPTY);
    }

    private Stream<Statement.Bound> wrongSides() {
        return statement.bounds().stream().filter(bound -> !bound.holdsOf(root));
    }

    @Override
    public boolean refutes() {
        return wrongSides().findAny().isPresent();
    }

    @Override
    public Optional<Failure> failure() {
        return findings.faults().stream().max(Comparator.comparing(Failure::kind));
    }

    static Fields data(Explanation found) {
        return new Fields()
                .put("strategy", found.strategy().text())
                .put("methods", found.methods())
                .put("ends", found.ends())
                .put("choices", found.choices())
                .put("labour", found.labour())
                .put("chance", found.chance());
    }

    static Fields data(NearMisses.Miss miss) {
        return new Fields()
                .put("strategy", miss.strategy().text())
                .put("value", miss.value())
                .put("claimed", miss.claimed())
                .put("one_digit", miss.oneDigit())
                .put("difference", miss.difference());
    }
}
