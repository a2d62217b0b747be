package dev.surd.engine.compare;

import dev.surd.api.limit.Budget;
import dev.surd.api.method.Stopped;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.result.Failure;
import dev.surd.engine.strategy.Execution;
import dev.surd.engine.strategy.Plan;
import dev.surd.engine.strategy.Trace;
import java.util.List;
import java.util.stream.IntStream;

/** Davies's second test, measured: on what share of radicands does a strategy work? */
final class Generality {
    static final Stops GOAL = Stops.afterDigits(5);
    static final int LARGEST_RADICAND = 1000;
    static final long MOST_STEPS = 1000;
    static final long MOST_LABOUR = 1_000_000;

    /** Bounds a method that does not count its labour. One product of such numbers is over the limit on labour. */
    private static final int MOST_DIGITS = 2000;

    private Generality() {}

    /** The share of non-square N from 2 to 1000 for which the strategy, left to run on, reaches the goal. */
    static Fraction of(Plan strategy) {
        Plan runningOn = strategy.runningOnTo(GOAL);
        List<Root> roots = IntStream.rangeClosed(2, LARGEST_RADICAND)
                .mapToObj(Root::of)
                .filter(root -> root.exact().isEmpty())
                .toList();
        return Fraction.of(
                roots.stream().filter(root -> reaches(runningOn, root)).count(), roots.size());
    }

    private static boolean reaches(Plan strategy, Root root) {
        Budget.checkpoint();
        try {
            return Budget.current()
                            .withDigits(MOST_DIGITS)
                            .call(() -> new Execution(root, Trace.none())
                                    .within(MOST_STEPS, MOST_LABOUR)
                                    .run(strategy))
                            .stopped()
                    == Stopped.GOAL;
        } catch (Failure startDoesNotFit) {
            return false;
        }
    }
}
