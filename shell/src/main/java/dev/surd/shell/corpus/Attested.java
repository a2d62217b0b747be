package dev.surd.shell.corpus;

import dev.surd.api.number.Root;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.syntax.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A root as some text gives it. {@code cells} are the row's columns as written, by their headers in lower case. */
public record Attested(String id, long line, Root root, Statement.Bound bound, Map<String, String> cells) {
    public String cell(String column) {
        return cells.getOrDefault(column, "");
    }

    public Statement statement() {
        return new Statement(Optional.of(root), List.of(bound));
    }

    /** What every command says of a row. */
    public Fields data() {
        return new Fields()
                .put("id", id)
                .put("work", cell("work"))
                .put("radicand", root.radicand())
                .put("value", bound.value())
                .put("side", root.sideOf(bound.value()))
                .put("claim", Sheet.claimWord(bound.relation()))
                .put("holds", bound.holdsOf(root));
    }

    /** The row in the text's own notation, with the sign that is true. */
    public Line statementAsWritten() {
        String radicand = cell("radicand");
        return Line.of(
                "{} {} {}",
                radicand.matches("\\d+") ? "√" + radicand : "√(" + radicand + ")",
                root.sideOf(bound.value()).opposite().symbol(),
                cell("value"));
    }
}
