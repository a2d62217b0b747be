package dev.surd.shell.survey;

import dev.surd.api.number.Fraction;
import dev.surd.shell.corpus.Attested;
import dev.surd.shell.corpus.Corpus;
import dev.surd.shell.corpus.Sheet;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.notation.Places;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import dev.surd.shell.strategy.Claims;
import java.util.List;
import java.util.Optional;

/** The result of {@code survey}, of a file or else of the corpus. */
record SurveyResult(Optional<String> file, List<Surveyed> rows, List<Sheet.Problem> problems, Optional<Failure> failure)
        implements Result {
    /** A work with one value has nothing to sum up. */
    private static final int FEWEST_TO_SUM = 2;

    @Override
    public Fields data() {
        Fields data = file.isPresent() ? new Fields() : new Fields().put("caveat", Corpus.CAVEAT);
        return data.putEach("rows", rows, Surveyed::data)
                .putEach("works", WorkSummary.of(rows), WorkSummary::data)
                .putEach("problems", problems, Sheet.Problem::data);
    }

    @Override
    public Document document() {
        Document document = new Document()
                .heading(
                        "A survey of {}{}",
                        Line.counted(rows.size(), "root"),
                        file.map(name -> " in " + name).orElse(""));
        for (WorkSummary work : WorkSummary.of(rows)) {
            if (!work.work().isEmpty()) {
                document.heading("{}", work.work());
            }
            document.add(rows(work));
            work.rows().forEach(row -> remarks(row, document));
            if (work.inexact() >= FEWEST_TO_SUM) {
                List<String> passes = work.passes().entrySet().stream()
                        .map(check -> check.getKey() + " " + check.getValue())
                        .toList();
                document.add(sums(work))
                        .paragraph("Checks passed, of {} values: {}.", work.inexact(), String.join(", ", passes));
            }
        }
        Table unread = new Table().right("line").prose("was not surveyed, because");
        problems.forEach(problem -> unread.row(problem.line(), problem.message()));
        return document.add(unread)
                .note(
                        "A method is evidence only where it gives more values than chance would. {}",
                        file.isPresent() ? "" : Corpus.CAVEAT);
    }

    private static void remarks(Surveyed surveyed, Document document) {
        Attested row = surveyed.row();
        if (!row.bound().holdsOf(row.root())) {
            Line remark = Line.of("{} is on the wrong side of its claim: {}.", row.id(), row.statementAsWritten());
            document.paragraph("{}", remark.styled(Line.Style.BAD));
        }
        surveyed.slip()
                .ifPresent(slip -> document.paragraph(
                        "{} is one digit from {}, which gives {}.",
                        row.id(),
                        Line.code(slip.strategy()),
                        slip.difference()));
    }

    private static Table rows(WorkSummary work) {
        Table table = new Table().left("id").prose("value", "simplest strategy").right("chance");
        for (Surveyed row : work.rows()) {
            Line none = Line.faint(row.scores().isEmpty() ? "exact" : "none found");
            table.row(
                    row.row().id(),
                    row.row().statementAsWritten(),
                    row.best().map(best -> Line.code(best.strategy())).orElse(none),
                    row.best().map(best -> Claims.percent(best.chance())).orElse(""));
        }
        return table;
    }

    private static Table sums(WorkSummary work) {
        Table table = new Table().left("method").right("gives", "by chance", "with options", "by chance");
        for (WorkSummary.MethodSum sum : work.methods()) {
            boolean hasOptions = !sum.free().equals(sum.plain());
            if (sum.free().gives() > 0) {
                table.row(
                        sum.method(),
                        sum.plain().gives(),
                        tenths(sum.plain().expected()),
                        hasOptions ? sum.free().gives() : "",
                        hasOptions ? tenths(sum.free().expected()) : "");
            }
        }
        return table;
    }

    private static String tenths(Fraction value) {
        return new Places(10).nearest(value, 1);
    }

    @Override
    public boolean refutes() {
        return rows.stream()
                .anyMatch(row -> !row.row().bound().holdsOf(row.row().root()));
    }
}
