package dev.surd.engine.compare;

import dev.surd.api.method.Stopped;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.strategy.Plan;
import java.math.BigInteger;
import java.util.List;

/** Davies's second test, measured: on what share of radicands does a strategy work? */
final class Generality {
    private static final Stops GOAL = Stops.afterDigits(5);
    private static final BigInteger LARGEST_RADICAND = BigInteger.valueOf(1000);

    /** One product of numbers of 2000 digits is over the limit on labour. */
    private static final Trial TRIAL = new Trial(1000, 1_000_000, 2000);

    private Generality() {}

    /** The share of the irrational roots of 2 to 1000 for which the strategy, left to run on, reaches the goal. */
    static Fraction of(Plan strategy, int degree) {
        Plan runningOn = strategy.runningOnTo(GOAL);
        List<Root> roots = new Range(BigInteger.TWO, LARGEST_RADICAND, degree).roots();
        long reached = roots.stream()
                .filter(root -> TRIAL.run(runningOn, root).stopped() == Stopped.GOAL)
                .count();
        return Fraction.of(reached, roots.size());
    }
}
