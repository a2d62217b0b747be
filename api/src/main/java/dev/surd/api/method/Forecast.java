package dev.surd.api.method;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import java.util.Locale;

/**
 * Watches the length of a run's numbers. Where each step multiplies it by a steady factor, the last steps take nearly
 * all the time, so a run that is bound for the limit on size is better refused early.
 */
final class Forecast {
    /** Long enough for the factor to have settled, and short enough to be reached at once. */
    private static final long TELLING_BITS = 1 << 17;

    private long before;
    private long last;

    /**
     * Takes the length of the longest number after a step.
     *
     * @throws LimitException if the steps that are wanted will clearly not fit
     */
    void see(long bits, long taken, long wanted) {
        // The factor is steady if it is at least 3/2, and within a hundredth of the one before.
        boolean steady = bits >= TELLING_BITS
                && 2 * bits >= 3 * last
                && Math.abs(bits * before - last * last) < last * last / 100;
        before = last;
        last = bits;
        if (!steady) {
            return;
        }
        long most = Budget.current().digits() * 3_321_928L / 1_000_000; // log₂ 10
        long fitting = taken;
        long next = bits * last / before;
        for (; next <= most; next = next * last / before) {
            fitting++;
        }
        boolean inDoubt = wanted == fitting + 1 && next < most + most / 20;
        if (wanted > fitting && !inDoubt) {
            throw new LimitException(
                    LimitException.Kind.SIZE,
                    String.format(
                            Locale.ROOT,
                            "at the rate that its numbers grow, %d steps would fit in the limit of %,d digits",
                            fitting,
                            Budget.current().digits()));
        }
    }
}
