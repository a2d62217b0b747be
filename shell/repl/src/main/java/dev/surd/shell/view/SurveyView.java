package dev.surd.shell.view;

import dev.surd.api.number.Fraction;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.corpus.Corpus;
import dev.surd.engine.corpus.Sheet;
import dev.surd.engine.notation.Places;
import dev.surd.engine.result.Failure;
import dev.surd.engine.survey.Surveyed;
import dev.surd.engine.survey.WorkSummary;
import dev.surd.shell.document.Advice;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The result of {@code survey}, of a file or else of the corpus. */
public record SurveyView(
        Optional<String> file, List<Surveyed> rows, List<Sheet.Problem> problems, Optional<Failure> failure)
        implements Result {
    /** A work with one value has nothing to sum up. */
    private static final int FEWEST_TO_SUM = 2;

    @Override
    public Fields data() {
        Fields data = file.isPresent() ? new Fields() : new Fields().put("caveat", Corpus.CAVEAT);
        return data.putEach("rows", rows, SurveyView::data)
                .putEach("works", WorkSummary.of(rows), SurveyView::data)
                .putEach(
                        "problems",
                        problems,
                        problem -> new Fields()
                                .put("line", problem.line())
                                .put("message", Advice.message(problem.failure())));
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
        problems.forEach(problem -> unread.row(problem.line(), Advice.message(problem.failure())));
        return document.add(unread)
                .note(
                        "A method is evidence only where it gives more values than chance would. {}",
                        file.isPresent() ? "" : Corpus.CAVEAT);
    }

    private static void remarks(Surveyed surveyed, Document document) {
        Attested row = surveyed.row();
        if (!row.bound().holdsOf(row.root())) {
            Line remark = Line.of("{} is on the wrong side of its claim: {}.", row.id(), Sources.asWritten(row));
            document.paragraph("{}", remark.styled(Line.Style.BAD));
        }
        surveyed.slip()
                .ifPresent(slip -> document.paragraph(
                        "{} is one digit from {}, which gives {}.",
                        row.id(),
                        Line.code(slip.strategy().text()),
                        slip.difference()));
    }

    private static Table rows(WorkSummary work) {
        Table table = new Table().left("id").prose("value", "simplest strategy").right("chance");
        for (Surveyed row : work.rows()) {
            Line none = Line.faint(row.scores().isEmpty() ? "exact" : "none found");
            table.row(
                    row.row().id(),
                    Sources.asWritten(row.row()),
                    row.best().map(best -> Line.code(best.strategy().text())).orElse(none),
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

    private static Fields data(Surveyed row) {
        Fields verdicts = new Fields();
        row.checks().forEach((id, verdict) -> verdicts.put(id, Claims.word(verdict)));
        return Sources.data(row.row())
                .put("checks", verdicts)
                .put(
                        "methods",
                        row.scores().entrySet().stream()
                                .filter(method -> method.getValue().free().gives())
                                .map(Map.Entry::getKey)
                                .toList())
                .put("best", row.best().map(ExplainView::data))
                .put("near", row.slip().map(ExplainView::data));
    }

    private static Fields data(WorkSummary work) {
        Fields checks = new Fields();
        work.passes().forEach(checks::put);
        return new Fields()
                .put("work", work.work())
                .put("values", work.inexact())
                .put("checks", checks)
                .putEach(
                        "methods",
                        work.methods(),
                        sum -> new Fields()
                                .put("method", sum.method())
                                .put("gives", sum.plain().gives())
                                .put("expected", sum.plain().expected())
                                .put("gives_with_options", sum.free().gives())
                                .put("expected_with_options", sum.free().expected()));
    }
}
