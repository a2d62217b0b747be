package dev.surd.api.limit;

import dev.surd.api.limit.LimitException.Kind;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How long work may take and how large its numbers may grow. A budget governs the thread that is inside
 * {@link #call}; everything in this API that can take long consults it.
 *
 * <pre>{@code
 * Run run = Budget.of(Duration.ofSeconds(2)).call(runner::run);
 * }</pre>
 */
public final class Budget {
    /** The time that a run gets when no budget is in force. */
    public static final Duration DEFAULT_TIME = Duration.ofSeconds(60);

    /** The decimal digits that one number may have, unless {@link #withDigits} says otherwise. */
    public static final int DEFAULT_DIGITS = 20_000_000;

    /** The most that {@link #withDigits} accepts: products of such numbers must still fit a BigInteger. */
    public static final int MOST_DIGITS = 150_000_000;

    private static final Duration LONGEST = Duration.ofDays(36_500);
    private static final ThreadLocal<@Nullable Budget> IN_FORCE = new ThreadLocal<>();

    private final @Nullable Budget parent;
    private final Duration time;
    private final long deadline;
    private final int digits;
    private volatile boolean cancelled;

    private Budget(@Nullable Budget parent, Duration time, long deadline, int digits) {
        this.parent = parent;
        this.time = time;
        this.deadline = deadline;
        this.digits = digits;
    }

    /** A budget whose time starts now. */
    public static Budget of(Duration time) {
        Duration bounded = time.compareTo(LONGEST) > 0 ? LONGEST : time;
        return new Budget(null, bounded, System.nanoTime() + bounded.toNanos(), DEFAULT_DIGITS);
    }

    /** The budget that governs this thread, or else a new one with the default limits. */
    public static Budget current() {
        Budget budget = IN_FORCE.get();
        return budget == null ? of(DEFAULT_TIME) : budget;
    }

    /**
     * Call this in every long loop.
     *
     * @throws LimitException if this thread's time is up, or it has been cancelled or interrupted
     */
    public static void checkpoint() {
        Budget budget = IN_FORCE.get();
        if (budget != null) {
            budget.check();
        }
        if (Thread.currentThread().isInterrupted()) {
            throw cancellation();
        }
    }

    /**
     * Call this before making a number that will have at least this many bits.
     *
     * @throws LimitException if such a number is too large
     */
    public static void requireBits(long bits) {
        Budget budget = IN_FORCE.get();
        long digits = budget == null ? DEFAULT_DIGITS : budget.digits;
        if (bits > digits * 3_321_928_095L / 1_000_000_000 + 1) { // log₂ 10 = 3.3219280948…
            throw new LimitException(
                    Kind.SIZE, String.format(Locale.ROOT, "a number would pass the limit of %,d digits", digits));
        }
    }

    /** A part of this budget that ends after {@code time} at the latest. */
    public Budget withTime(Duration time) {
        Budget own = of(time);
        Budget sooner = own.deadline - deadline < 0 ? own : this;
        return new Budget(this, sooner.time, sooner.deadline, digits);
    }

    /** A part of this budget in which one number may have this many decimal digits. */
    public Budget withDigits(int digits) {
        if (digits < 1 || digits > MOST_DIGITS) {
            throw new IllegalArgumentException("digits must be from 1 to " + MOST_DIGITS);
        }
        return new Budget(this, time, deadline, digits);
    }

    /** The decimal digits that one number may have. */
    public int digits() {
        return digits;
    }

    /** The time until the work must end; negative once it has passed. */
    public Duration timeLeft() {
        return Duration.ofNanos(deadline - System.nanoTime());
    }

    /** Stops the work under this budget and under its parts. Any thread may call it. */
    public void cancel() {
        cancelled = true;
    }

    /**
     * Checks this budget, whichever thread it governs.
     *
     * @throws LimitException if it has been cancelled or its time is up
     */
    public void check() {
        for (Budget budget = this; budget != null; budget = budget.parent) {
            if (budget.cancelled) {
                throw cancellation();
            }
        }
        if (System.nanoTime() - deadline > 0) {
            String seconds =
                    BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
            throw new LimitException(Kind.TIME, "the time limit of " + seconds + " s was reached");
        }
    }

    /** Does the work on this thread, under this budget. */
    public <T> T call(Supplier<T> work) {
        Budget outer = IN_FORCE.get();
        IN_FORCE.set(this);
        try {
            return work.get();
        } finally {
            IN_FORCE.set(outer);
        }
    }

    private static LimitException cancellation() {
        return new LimitException(Kind.CANCELLED, "interrupted");
    }
}
