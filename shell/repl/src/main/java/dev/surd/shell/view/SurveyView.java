package dev.surd.shell.view;

import dev.surd.engine.corpus.Attested;
import dev.surd.engine.corpus.Sheet;
import dev.surd.engine.notation.Notation;
import dev.surd.engine.result.Failure;
import dev.surd.engine.survey.Hypothesis;
import dev.surd.engine.survey.Surveyed;
import dev.surd.engine.survey.SurveyedRow;
import dev.surd.engine.survey.SurveyedWork;
import dev.surd.shell.document.Advice;
import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Result;
import dev.surd.shell.figure.SurveyChart;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The result of {@code survey}, of a file or else of the corpus. {@code rules} are the names of the user's own. */
public record SurveyView(Optional<String> file, Surveyed surveyed, List<Sheet.Warning> warnings, Set<String> rules)
        implements Result {
    @Override
    public Fields data() {
        Fields data = new Fields();
        caveat().ifPresent(caveat -> data.put("caveat", caveat));
        return data.putEach("rows", surveyed.rows(), SurveyView::data)
                .putEach("works", surveyed.works(), SurveyView::data)
                .putEach("hypotheses", surveyed.hypotheses(), SurveyView::data)
                .putEach(
                        "problems",
                        surveyed.problems(),
                        problem -> remark(problem.line(), Advice.message(problem.failure())))
                .putEach("warnings", warnings, warning -> remark(warning.line(), warning.message()));
    }

    Optional<String> caveat() {
        return Sources.caveat(cites());
    }

    private static Fields remark(long line, String message) {
        return new Fields().put("line", line).put("message", message);
    }

    private static Fields data(SurveyedRow row) {
        Fields verdicts = new Fields();
        row.checks().forEach((id, verdict) -> verdicts.put(id, Claims.word(verdict)));
        Fields found = new Fields()
                .put("checks", verdicts)
                .put(
                        "methods",
                        row.scores().entrySet().stream()
                                .filter(method -> method.getValue().givesWithOptions() > 0)
                                .map(Map.Entry::getKey)
                                .toList())
                .put("best", row.best().map(Conclusions::data))
                .put("near", row.slip().map(Conclusions::data));
        return Sources.data(row.row(), found)
                .put("written", row.row().written())
                .put("units_out", row.unitsOutToTwoPlaces());
    }

    private static Fields data(SurveyedWork work) {
        Fields checks = new Fields();
        work.passes().forEach(checks::put);
        return new Fields()
                .put("work", work.name())
                .put("values", work.inexact().size())
                .put("verdict", Conclusions.data(work.conclusion()))
                .put(
                        "misfits",
                        work.misfits().stream().map(row -> row.row().id()).toList())
                .put("stated", work.stated())
                .put("checks", checks)
                .putEach(
                        "methods",
                        List.copyOf(work.scores().entrySet()),
                        method -> new Fields()
                                .put("method", method.getKey())
                                .put("gives", method.getValue().gives())
                                .put("expected", method.getValue().expected())
                                .put("gives_with_options", method.getValue().givesWithOptions())
                                .put("expected_with_options", method.getValue().expectedWithOptions()));
    }

    private static Fields data(Hypothesis hypothesis) {
        return new Fields()
                .put("strategy", hypothesis.strategy().text())
                .put("gives", hypothesis.gives())
                .put("odds", Conclusions.data(hypothesis.odds()))
                .putEach(
                        "rows",
                        hypothesis.rows(),
                        test -> new Fields()
                                .put("id", test.row().id())
                                .put("value", test.value())
                                .put("matches", test.matches()));
    }

    @Override
    public Document document() {
        return new SurveyText(this).document();
    }

    @Override
    public Optional<Failure> failure() {
        List<Sheet.Problem> problems = surveyed.problems();
        return surveyed.failure()
                .or(() -> problems.stream()
                        .findFirst()
                        .map(first -> Failure.input(
                                file.orElse("the corpus") + ":" + first.line() + ": " + Advice.message(first.failure())
                                        + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""))));
    }

    @Override
    public boolean refutes() {
        return surveyed.rows().stream()
                .map(SurveyedRow::row)
                .anyMatch(row -> !row.bound().holdsOf(row.root()));
    }

    @Override
    public Optional<Chart> chart(Chart.Against axis, Notation notation) {
        return axis == Chart.Against.LABOUR ? Optional.empty() : SurveyChart.of(surveyed);
    }

    @Override
    public List<Attested> cites() {
        return surveyed.rows().stream().map(SurveyedRow::row).toList();
    }
}
