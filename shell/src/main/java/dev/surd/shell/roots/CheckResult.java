package dev.surd.shell.roots;

import dev.surd.api.check.Finding;
import dev.surd.api.number.Side;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import dev.surd.shell.strategy.Claims;
import dev.surd.shell.syntax.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A claim, with what was found of each of its bounds. */
record CheckResult(Statement statement, Line subject, List<Checked> bounds, Optional<Failure> failure)
        implements Result {
    /** A bound, the side where it does lie, and the proof of that for a reader and for a program. */
    record Checked(Statement.Bound bound, Side actual, Line proof, Fields evidence, Map<String, Finding> findings) {
        Side claimed() {
            return bound.relation().claimedSide(actual);
        }

        boolean holds() {
            return claimed() == actual;
        }
    }

    @Override
    public Fields data() {
        Fields data = new Fields();
        statement.root().ifPresent(root -> data.put("radicand", root.radicand()));
        return data.put("holds", !refutes()).putEach("bounds", bounds, CheckResult::data);
    }

    private static Fields data(Checked checked) {
        Fields checks = new Fields();
        checked.findings.forEach((id, finding) -> checks.put(
                id, new Fields().put("verdict", Claims.word(finding.verdict())).put("detail", finding.detail())));
        return new Fields()
                .put("value", checked.bound.value())
                .put("side", checked.claimed())
                .put("holds", checked.holds())
                .putAll(checked.evidence)
                .put("checks", checks);
    }

    @Override
    public Document document() {
        Document document = new Document().heading("Is {}?", Claims.line(statement.bounds(), subject));
        for (Checked checked : bounds) {
            Line fact = Line.of("{} {} {}", checked.bound.value(), checked.actual.symbol(), subject);
            document.paragraph(
                    "{}: {}",
                    checked.holds() ? fact : Line.of("In fact {}", fact).styled(Line.Style.BAD),
                    checked.proof);
            Table table = new Table().left("", "").prose("");
            checked.findings.forEach(
                    (id, finding) -> table.row("  " + id, Claims.styled(finding.verdict()), finding.detail()));
            document.add(table);
        }
        return document.conclusion(refutes() ? "The claim is false." : "The claim holds.");
    }

    @Override
    public boolean refutes() {
        return !bounds.stream().allMatch(Checked::holds);
    }
}
