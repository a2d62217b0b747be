package dev.surd.shell.compare;

import dev.surd.api.method.Labour;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import dev.surd.shell.strategy.Claims;
import dev.surd.shell.strategy.Outcome;
import dev.surd.shell.strategy.Outcomes;
import dev.surd.shell.strategy.StopOptions;
import dev.surd.shell.strategy.Written;
import java.util.List;
import java.util.Optional;

/** The result of {@code criteria}. */
record Judgement(Root root, int year, Stops goal, List<Row> rows, Optional<Failure> failure) implements Result {
    record Row(Written rival, Period period, Optional<Fraction> general, Outcome outcome) {
        /** The labour of a run that was cut off says nothing of what its goal would take. */
        Optional<Long> labour() {
            return outcome.failure().isEmpty() ? outcome.labour().map(Labour::digitOperations) : Optional.empty();
        }

        Fields data() {
            return new Fields()
                    .put("strategy", rival.text())
                    .put("period", period.answer())
                    .put("general", general)
                    .put("labour", labour())
                    .put("choices", rival.strategy().choices())
                    .put("stopped", outcome.stopped())
                    .put("period_reason", period.reason());
        }
    }

    @Override
    public Fields data() {
        return new Fields().put("radicand", root.radicand()).put("year", year).putEach("rows", rows, Row::data);
    }

    @Override
    public Document document() {
        Table table = new Table()
                .prose("strategy")
                .left("period")
                .right("general", "labour", "choices")
                .prose("why that period");
        for (Row row : rows) {
            table.row(
                    row.rival.text(),
                    row.period.answer(),
                    row.general.map(Claims::percent).orElse("unknown"),
                    row.labour().<Object>map(count -> count).orElse("unknown"),
                    row.rival.strategy().choices(),
                    Line.from(row.period.reason()).styled(Line.Style.FAINT));
        }
        Document document = new Document()
                .heading("{} in {}, by Davies's four tests", root, Claims.year(year))
                .add(table);
        rows.forEach(row -> Outcomes.remark(row.rival.text(), row.outcome.remarks(), document));
        return document.note(
                "Labour is to{}, or to a strategy's own stop. \"help criteria\" says how each is measured.",
                StopOptions.text(goal));
    }
}
