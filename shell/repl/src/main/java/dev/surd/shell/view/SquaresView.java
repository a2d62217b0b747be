package dev.surd.shell.view;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import dev.surd.engine.numbers.Squares;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import java.util.List;
import java.util.Optional;

/** A table of squares, with the columns of a multiple if a factor was given. */
public record SquaresView(List<Squares.Row> rows, Optional<Fraction> factor) implements Result {
    @Override
    public Fields data() {
        return new Fields()
                .putEach(
                        "rows",
                        rows,
                        row -> new Fields()
                                .put("n", row.n())
                                .put("square", row.square())
                                .put("difference", row.difference())
                                .put("multiple", row.multiple()));
    }

    @Override
    public Document document() {
        Table table = new Table().right("n", "n²", "to the next").shortenable("--format csv gives them");
        factor.ifPresent(times -> table.right(Working.of("{}·n²", times).toString(), "to the next"));
        for (Squares.Row row : rows) {
            if (factor.isPresent()) {
                table.row(row.n(), row.square(), row.difference(), row.multiple(), row.multipleDifference());
            } else {
                table.row(row.n(), row.square(), row.difference());
            }
        }
        return new Document()
                .heading(
                        "The squares from {} to {}",
                        rows.get(0).n(),
                        rows.get(rows.size() - 1).n())
                .add(table);
    }
}
