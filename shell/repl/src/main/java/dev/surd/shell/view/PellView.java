package dev.surd.shell.view;

import dev.surd.api.number.Working;
import dev.surd.engine.numbers.PellSearch;
import dev.surd.engine.result.Failure;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import java.util.Optional;

/** Solutions of Pell's equation. A reader sees the letters that were typed; a program, always x and y. */
public record PellView(PellSearch.Found found, Optional<Failure> failure) implements Result {
    @Override
    public Fields data() {
        return new Fields()
                .put("d", found.equation().d())
                .put("m", found.equation().m())
                .putEach(
                        "solutions",
                        found.solutions(),
                        s -> new Fields().put("x", s.x()).put("y", s.y()));
    }

    @Override
    public Document document() {
        PellSearch.Equation equation = found.equation();
        Table table = new Table().right(equation.x(), equation.y()).shortenable("--format csv gives them");
        found.solutions().forEach(solution -> table.row(solution.x(), solution.y()));
        Document document = new Document()
                .heading("{}", Working.of("{}² − {}{}² = {}", equation.x(), equation.d(), equation.y(), equation.m()))
                .add(table);
        int classes = found.classes();
        if (classes == 0) {
            return document.paragraph("There is no solution in positive whole numbers.");
        }
        return found.endless()
                ? document.note(
                        "There are infinitely many solutions, in {} class{}.", classes, classes == 1 ? "" : "es")
                : document.note(
                        "{} is a square, so there {} only {}.",
                        equation.d(),
                        classes == 1 ? "is" : "are",
                        Line.counted(classes, "solution"));
    }
}
