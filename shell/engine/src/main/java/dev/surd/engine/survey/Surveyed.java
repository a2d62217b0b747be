package dev.surd.engine.survey;

import dev.surd.engine.corpus.Sheet;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.Survey;
import dev.surd.engine.value.ImmutableSurvey;
import java.util.List;
import java.util.Optional;

/** All that a survey found. {@code problems} are the rows that were not surveyed. */
public record Surveyed(
        List<SurveyedRow> rows,
        List<SurveyedWork> works,
        List<Hypothesis> hypotheses,
        List<Sheet.Problem> problems,
        Optional<Failure> failure) {
    public Survey summary() {
        return ImmutableSurvey.of(
                works.stream()
                        .map(work -> ImmutableSurvey.Work.of(
                                work.name(),
                                work.conclusion(),
                                work.misfits().stream()
                                        .map(row -> row.row().id())
                                        .toList()))
                        .toList(),
                failure.or(() -> problems.stream().findFirst().map(Sheet.Problem::failure)));
    }
}
