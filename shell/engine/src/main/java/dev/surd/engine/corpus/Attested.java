package dev.surd.engine.corpus;

import dev.surd.api.number.Root;
import dev.surd.engine.syntax.Statement;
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
}
