package dev.surd.api.contract;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.number.Working;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One requirement on one plugin. */
public final class Clause {
    private static final Duration TIME = Duration.ofSeconds(15);
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final String name;
    private final Runnable test;

    Clause(String name, Runnable test) {
        this.name = name;
        this.test = test;
    }

    static void require(boolean holds, String violation, Object... values) {
        if (!holds) {
            throw new AssertionError(Working.of(violation, values).toString());
        }
    }

    /** Tests on a thread that can be left behind, since the plugin may never return. */
    static Optional<String> attempt(Budget budget, Duration patience, Runnable test) {
        FutureTask<Boolean> task = new FutureTask<>(() -> budget.call(() -> {
            test.run();
            return true;
        }));
        Thread thread = new Thread(task, "surd-contract");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return Optional.empty();
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            return Optional.of(cause.getMessage() == null ? cause.toString() : cause.getMessage());
        } catch (TimeoutException e) {
            return Optional.of("it went on after it was told to stop: compute through the tally, or call"
                    + " Budget.checkpoint() in every long loop");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitException(LimitException.Kind.CANCELLED, "interrupted");
        } finally {
            budget.cancel();
            task.cancel(true);
        }
    }

    /** The requirement in a word or two, such as {@code determinism}. */
    public String name() {
        return name;
    }

    /** Tests the plugin, and says what it did wrong, if anything. */
    public Optional<String> violation() {
        Budget outer = Budget.current();
        Optional<String> violation = attempt(outer.withTime(TIME), TIME.plus(GRACE), test);
        outer.check();
        return violation;
    }
}
