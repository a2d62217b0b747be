package dev.surd.api.method;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.number.Root;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Watches a run whose values lengthen by a steady amount a step, and ends it once its stop is clearly beyond a limit.
 * It takes the length to be proportional to the number of the step, and a step's time to grow no faster than that.
 */
final class LinearForecast {
    /** Shorter numbers cost no less, and their growth may not have settled. */
    private static final long TELLING_BITS = 4096;

    /** An estimate of time counts only when it is so many times too long: early steps are slow for their length. */
    private static final int DOUBT = 4;

    private static final MathContext TWO_FIGURES = new MathContext(2, RoundingMode.DOWN);

    private record Mark(long step, long bits, long nanos) {}

    private final Stops stops;
    private final boolean mayEndUnforeseen;
    private Mark first = new Mark(0, 0, 0);
    private Mark middle = first;
    private Mark last = first;

    LinearForecast(Root root, Stops stops) {
        this.stops = stops;
        this.mayEndUnforeseen = root.exact().isPresent()
                || stops.until().isPresent()
                || stops.maxDenominator().isPresent();
    }

    /** Takes the length of the values after a step, and says whether there is a new forecast to be had. */
    boolean see(long taken, long bits) {
        if (mayEndUnforeseen || taken <= last.step + last.step / 4) {
            return false;
        }
        first = middle;
        middle = last;
        last = new Mark(taken, bits, System.nanoTime());
        return first.bits >= TELLING_BITS && isInProportion(first) && isInProportion(middle);
    }

    private boolean isInProportion(Mark earlier) {
        return Math.abs(stepsToReach(earlier.bits) - earlier.step) < earlier.step / 20;
    }

    /** @throws LimitException if the stop is half as far again as the limit on size */
    void requireSize() {
        int digits = Budget.current().digits();
        long fitting = stepsToReach(digits * 10L / 3);
        if (leastSteps() / 3 > fitting / 2) {
            throw new LimitException(
                    LimitException.Kind.SIZE,
                    String.format(
                            Locale.ROOT,
                            "at the rate that its numbers grow, they would pass the limit of %,d digits %s",
                            digits,
                            within(fitting)));
        }
    }

    /** @throws LimitException if walking to the stop would take several times too long */
    void requireTime() {
        // The time to step k is c·k², for the lesser c of the last two stretches, since one may have met a pause.
        BigInteger left =
                BigInteger.valueOf(Math.max(0, Budget.current().timeLeft().toNanos()));
        BigInteger room = squaresIn(left, first, middle).max(squaresIn(left, middle, last));
        if (square(leastSteps()).subtract(square(last.step)).compareTo(room.multiply(BigInteger.valueOf(DOUBT))) > 0) {
            long fitting = room.add(square(last.step)).sqrt().longValue();
            throw new LimitException(
                    LimitException.Kind.TIME, "at this pace the time limit would be reached " + within(fitting));
        }
    }

    /** How far k² moves in this time, at the pace between two marks. */
    private static BigInteger squaresIn(BigInteger nanos, Mark from, Mark to) {
        return nanos.multiply(square(to.step).subtract(square(from.step)))
                .divide(BigInteger.valueOf(Math.max(1, to.nanos - from.nanos)));
    }

    /** Fractions that are less than 10⁻ᵈ apart have denominators of more than 3d bits between them. */
    private long leastSteps() {
        long forDigits =
                stops.digits().isPresent() ? stepsToReach(3L * stops.digits().getAsInt() / 2) : Long.MAX_VALUE;
        return Math.min(forDigits, stops.steps().orElse(Long.MAX_VALUE));
    }

    private long stepsToReach(long bits) {
        return BigInteger.valueOf(bits)
                .multiply(BigInteger.valueOf(last.step))
                .divide(BigInteger.valueOf(Math.max(1, last.bits)))
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    private String within(long steps) {
        return String.format(Locale.ROOT, "within about %,d steps", new BigDecimal(steps, TWO_FIGURES).longValue())
                + (stops.digits().isEmpty()
                        ? ""
                        : ", too few for digits=" + stops.digits().getAsInt());
    }

    private static BigInteger square(long n) {
        return BigInteger.valueOf(n).pow(2);
    }
}
