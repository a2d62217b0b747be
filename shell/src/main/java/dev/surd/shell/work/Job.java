package dev.surd.shell.work;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.method.PluginException;
import dev.surd.shell.failure.Failure;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own. Work that goes on after its budget has ended is left behind, since Java cannot stop
 * it, and the caller gets a failure at once.
 */
public final class Job<T> {
    private static final long POLL_MILLIS = 20;
    private static final int POLLS_OF_GRACE = 50;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(WorkerThread::new);

    private final Budget budget;
    private final Future<T> future;
    private volatile @Nullable WorkerThread thread;
    private volatile boolean returned;
    private boolean starved;

    private Job(Budget budget, Supplier<T> work) {
        this.budget = budget;
        this.future = THREADS.submit(() -> {
            thread = (WorkerThread) Thread.currentThread();
            try {
                return budget.call(work);
            } finally {
                returned = true;
            }
        });
    }

    public static <T> Job<T> start(Budget budget, Supplier<T> work) {
        return new Job<>(budget, work);
    }

    /** The result; whatever goes wrong is thrown as a {@link Failure}. */
    public T await() {
        while (true) {
            try {
                return poll();
            } catch (OutOfMemoryError e) {
                // It is the work that fills the heap, whichever thread happens to find it full.
                starved = true;
                budget.cancel();
            }
        }
    }

    private T poll() {
        int overdue = 0;
        while (true) {
            try {
                return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                throw Failure.from(starved ? new OutOfMemoryError() : Objects.requireNonNullElse(e.getCause(), e));
            } catch (InterruptedException e) {
                budget.cancel();
            } catch (TimeoutException stillRunning) {
                try {
                    budget.check();
                } catch (LimitException limit) {
                    if (++overdue > POLLS_OF_GRACE) {
                        throw abandon(limit);
                    }
                }
            }
        }
    }

    private Failure abandon(LimitException limit) {
        WorkerThread stuck = thread;
        Optional<Culprit> culprit = stuck == null || isInLongArithmetic(stuck) ? Optional.empty() : stuck.culprit();
        future.cancel(true);
        if (culprit.isEmpty()) {
            return Failure.from(limit);
        }
        // One that was only asleep wakes at the interrupt, and has done nothing wrong.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5 * POLL_MILLIS));
        if (returned) {
            return Failure.from(limit);
        }
        culprit.get().suspendWhile(() -> !returned);
        return Failure.from(new PluginException(
                culprit.get().id(), "did not stop when told to (" + limit.getMessage() + "), and is set aside"));
    }

    private static boolean isInLongArithmetic(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().endsWith("Arithmetic"));
    }
}
