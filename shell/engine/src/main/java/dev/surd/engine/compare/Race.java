package dev.surd.engine.compare;

import dev.surd.api.limit.Budget;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Root;
import dev.surd.engine.result.Comparison;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.Outcome;
import dev.surd.engine.strategy.Execution;
import dev.surd.engine.strategy.Trace;
import dev.surd.engine.strategy.Written;
import dev.surd.engine.value.ImmutableComparison;
import dev.surd.engine.work.Job;
import dev.surd.engine.work.Jobs;
import dev.surd.engine.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Several strategies on one root and one goal, all running at once. */
public record Race(Root root, Stops goal, List<Written> rivals) {
    private static final int MOST_RIVALS = 64;

    public Race {
        requireFew(rivals);
    }

    static void requireFew(List<Written> rivals) {
        if (rivals.size() > MOST_RIVALS) {
            throw Failure.limit("compare takes " + MOST_RIVALS + " strategies at most. That limit is fixed");
        }
    }

    static boolean hasOwnStop(Written rival) {
        return rival.plan().stages().anyMatch(stage -> !stage.stops().isEmpty());
    }

    private record Lane(Written rival, Execution execution) {
        Comparison.Row row(Outcome outcome) {
            return ImmutableComparison.Row.of(rival, hasOwnStop(rival), outcome);
        }
    }

    /** {@code limit} gives a row its part of the current budget. */
    public Comparison run(UnaryOperator<Budget> limit, int traceSteps, Progress progress) {
        List<Lane> lanes = rivals.stream()
                .map(rival -> new Lane(rival, new Execution(root, new Trace(traceSteps, rivals.size()))))
                .toList();
        List<Comparison.Row> rows = new Jobs(lanes.size(), limit, progress)
                .map(
                        lanes,
                        lane -> lane.row(lane.execution.run(lane.rival.plan().withDefault(goal))),
                        (lane, failure) -> lane.row(lane.execution.cutShort(failure)));
        return ImmutableComparison.of(root, goal, rows, failure(rows.stream().map(Comparison.Row::outcome)));
    }

    static Optional<Failure> failure(Stream<Outcome> outcomes) {
        return gravest(outcomes.flatMap(outcome -> outcome.failure().stream()));
    }

    /**
     * A row that met a limit of its own is a finding. A plugin's fault, or the end of the whole budget, is a failure.
     */
    static Optional<Failure> gravest(Stream<Failure> ofRows) {
        List<Failure> failures = ofRows.toList();
        return failures.stream()
                .filter(failure -> failure.kind() == Failure.Kind.PLUGIN)
                .findFirst()
                .or(() -> failures.isEmpty() ? Optional.empty() : Job.endOf(Budget.current()));
    }
}
