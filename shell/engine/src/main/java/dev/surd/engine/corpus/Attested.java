package dev.surd.engine.corpus;

import dev.surd.api.number.Root;
import dev.surd.engine.syntax.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** A root as some text gives it. {@code cells} are the row's columns as written, by their headers in lower case. */
public record Attested(String id, long line, Root root, Statement.Bound bound, Map<String, String> cells) {
    public String cell(String column) {
        return cells.getOrDefault(column, "");
    }

    /** The value in the text's own form, as a command would take it: 1;24,51,10 or 648 96/1296. */
    public String written() {
        return cell("value");
    }

    /** The latest year that the row's date allows, negative for BC. Empty for a date with no known end. */
    public OptionalInt year() {
        return Dates.latestYear(cell("date"));
    }

    public Statement statement() {
        return new Statement(Optional.of(root), List.of(bound));
    }
}
