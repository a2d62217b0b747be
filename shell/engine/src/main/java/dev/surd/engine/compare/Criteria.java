package dev.surd.engine.compare;

import dev.surd.api.method.Labour;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.Outcome;
import dev.surd.engine.result.Strategy;
import dev.surd.engine.strategy.Execution;
import dev.surd.engine.strategy.Plan;
import dev.surd.engine.strategy.Trace;
import dev.surd.engine.strategy.Written;
import dev.surd.engine.work.Jobs;
import dev.surd.engine.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Davies's four tests of a reconstruction: period, generality, labour and choices. */
public record Criteria(Root root, int year, Stops goal, List<Row> rows, Optional<Failure> failure) {
    /** A row's labour is that of its run on the root asked about; past this it is only known to be more. */
    private static final long MOST_LABOUR = 20_000_000;

    public record Row(Strategy strategy, Period period, Optional<Fraction> general, Outcome outcome) {
        /** The labour of a run that was cut off says nothing of what its goal would take. */
        public Optional<Long> labour() {
            return outcome.failure().isEmpty() ? outcome.labour().map(Labour::digitOperations) : Optional.empty();
        }
    }

    public static Criteria of(Root root, int year, Stops goal, List<Written> rivals, Progress progress) {
        Function<Written, Period> period = rival -> Period.of(rival.plan(), root, year);
        Function<Written, Row> measure = rival -> {
            Plan plan = rival.plan().withDefault(goal);
            Outcome outcome = new Execution(root, Trace.none())
                    .within(Long.MAX_VALUE, MOST_LABOUR)
                    .run(plan);
            return new Row(rival, period.apply(rival), Optional.of(Generality.of(plan, root.degree())), outcome);
        };
        List<Row> rows = new Jobs(rivals.size(), UnaryOperator.identity(), progress)
                .map(
                        rivals,
                        measure,
                        (rival, failure) -> new Row(
                                rival,
                                period.apply(rival),
                                Optional.empty(),
                                new Execution(root, Trace.none()).cutShort(failure)));
        Optional<Failure> unmeasured = rows.stream()
                .filter(row -> row.general.isEmpty())
                .flatMap(row -> row.outcome.failure().stream())
                .findFirst();
        return new Criteria(
                root,
                year,
                goal,
                rows,
                Race.failure(rows.stream().map(Row::outcome)).or(() -> unmeasured));
    }
}
