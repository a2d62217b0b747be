package dev.surd.shell.view;

import dev.surd.api.number.Degrees;
import dev.surd.engine.compare.League;
import dev.surd.engine.compare.League.Row;
import dev.surd.engine.compare.Range;
import dev.surd.engine.notation.Notation;
import dev.surd.engine.result.Failure;
import dev.surd.engine.strategy.StopOptions;
import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import dev.surd.shell.figure.LeagueChart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The result of {@code compare} on a range. */
public record LeagueView(League league) implements Result {
    private static final String CUT_OFF = Line.of(
                    "a run in a range is cut off past {} steps, a labour of {} or numbers of {} digits",
                    League.MOST_STEPS,
                    League.MOST_LABOUR,
                    League.MOST_DIGITS)
            .plain();

    @Override
    public Optional<Failure> failure() {
        return league.failure();
    }

    @Override
    public Fields data() {
        return new Fields()
                .put("first", league.range().first())
                .put("last", league.range().last())
                .put("degree", league.range().degree())
                .put("radicands", league.roots().size())
                .putEach("rows", league.rows(), this::data);
    }

    private Fields data(Row row) {
        return new Fields()
                .put("strategy", row.strategy().text())
                .put("reached", row.reached())
                .put("least_labour", league.leastLabour(row))
                .put("median_labour", row.medianLabour())
                .put(
                        "worst",
                        new Fields()
                                .put(
                                        "radicand",
                                        row.worst()
                                                .map(run ->
                                                        run.root().radicand().floor()))
                                .put("labour", worst(row)))
                .put("tried", row.runs().size())
                .put("own_stop", row.ownStop())
                .put("notes", remarks(row));
    }

    private List<String> remarks(Row row) {
        List<String> remarks = new ArrayList<>();
        row.firstMiss().ifPresent(miss -> {
            String why = miss.outcome()
                    .failure()
                    .map(failure -> failure.kind() == Failure.Kind.LIMIT ? CUT_OFF : failure.getMessage())
                    .or(() -> miss.outcome().notes().stream().reduce((earlier, later) -> later))
                    .orElse("it has no more steps");
            remarks.add(Line.of("{} first falls short on {}: {}", row.strategy().text(), miss.root(), why)
                    .plain());
        });
        row.cutShort()
                .ifPresent(failure -> remarks.add("tried on only the first "
                        + row.runs().size() + ", and no rival on the rest: " + Rivals.advice(failure)));
        return remarks;
    }

    @Override
    public Document document() {
        Range range = league.range();
        Document document = new Document()
                .heading(
                        "The {} of {} to {}, each to{}",
                        Degrees.only(range.degree()),
                        range.first(),
                        range.last(),
                        StopOptions.text(league.goal()))
                .add(table())
                .note(
                        "Of the {} N that are not a {}: on how many it reached the goal, and on how many none took less"
                                + " labour. The median and the worst labour are over those reached. The best is {}.",
                        league.roots().size(),
                        range.power(),
                        Line.from("marked").styled(Line.Style.MARKED));
        league.rows().forEach(row -> Rivals.remark(row.strategy().text(), row.ownStop(), remarks(row), document));
        return document;
    }

    private Table table() {
        Table table = new Table().prose("strategy").right("reached", "least labour", "median", "worst", "at N");
        List<Row> rows = league.rows();
        Predicate<Row> complete = row -> row.reached() == league.roots().size();
        boolean fair = rows.stream().allMatch(row -> row.cutShort().isEmpty());
        Predicate<Row> mostOften =
                Rivals.least(rows, row -> Optional.of(-league.leastLabour(row)).filter(count -> fair && count < 0));
        Predicate<Row> bestMedian = Rivals.least(rows, row -> row.medianLabour().filter(n -> complete.test(row)));
        Predicate<Row> bestWorst = Rivals.least(rows, row -> worst(row).filter(n -> complete.test(row)));
        for (Row row : rows) {
            String none = row.reached() == 0 ? "" : "unknown";
            table.row(
                    row.strategy().text(),
                    Line.from(row.reached()).styled(complete.test(row) ? Line.Style.PLAIN : Line.Style.BAD),
                    Line.from(league.leastLabour(row)).markedIf(mostOften.test(row)),
                    row.medianLabour().map(Line::from).orElse(Line.from(none)).markedIf(bestMedian.test(row)),
                    worst(row).map(Line::from).orElse(Line.from(none)).markedIf(bestWorst.test(row)),
                    row.worst()
                            .map(run -> Line.from(run.root().radicand().floor()))
                            .orElse(Line.EMPTY));
        }
        return table;
    }

    private static Optional<Long> worst(Row row) {
        return row.worst().flatMap(League.Run::labour);
    }

    @Override
    public Optional<Chart> chart(Chart.Against axis, Notation notation) {
        return LeagueChart.of(league, axis);
    }
}
