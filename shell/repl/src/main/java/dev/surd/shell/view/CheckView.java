package dev.surd.shell.view;

import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import dev.surd.engine.result.Checked;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Statement;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import java.util.Optional;

/** A claim, with what was found of each of its bounds. */
public record CheckView(Statement statement, Checked checked) implements Result {
    @Override
    public Fields data() {
        Fields data = new Fields();
        statement.root().ifPresent(root -> data.put("radicand", root.radicand()));
        return data.put("holds", checked.holds()).putEach("bounds", checked.bounds(), CheckView::data);
    }

    private static Fields data(Checked.Bound bound) {
        Fields data = new Fields()
                .put("value", bound.value())
                .put("side", bound.claimed())
                .put("holds", bound.holds());
        bound.residual().ifPresent(residual -> data.put("residual", residual));
        bound.sides().ifPresent(sides -> data.put("sides", sides));
        Fields checks = new Fields();
        bound.findings()
                .forEach((id, finding) -> checks.put(
                        id,
                        new Fields()
                                .put("verdict", Claims.word(finding.verdict()))
                                .put("detail", finding.detail())));
        return data.put("checks", checks);
    }

    @Override
    public Document document() {
        Line subject = statement.root().map(Line::from).orElse(Line.from("π"));
        Document document = new Document().heading("Is {}?", Claims.line(statement.bounds(), subject));
        for (Checked.Bound bound : checked.bounds()) {
            Line fact = Line.of("{} {} {}", bound.value(), bound.actual().symbol(), subject);
            document.paragraph(
                    "{}: {}", bound.holds() ? fact : Line.of("In fact {}", fact).styled(Line.Style.BAD), proof(bound));
            Table table = new Table().left("", "").prose("");
            bound.findings()
                    .forEach((id, finding) -> table.row("  " + id, Claims.styled(finding.verdict()), finding.detail()));
            document.add(table);
        }
        return document.conclusion(refutes() ? "The claim is false." : "The claim holds.");
    }

    private static Line proof(Checked.Bound bound) {
        return bound.sides()
                .map(sides -> Line.of(
                        "the {} polygon of {} sides lies between them",
                        bound.actual() == Side.LOWER ? "inner" : "outer",
                        sides))
                .orElseGet(() ->
                        Line.from(Working.of("p² − Nq² = {}", bound.residual().orElseThrow())));
    }

    @Override
    public Optional<Failure> failure() {
        return checked.failure();
    }

    @Override
    public boolean refutes() {
        return !checked.holds();
    }
}
