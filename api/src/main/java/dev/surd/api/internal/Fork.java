package dev.surd.api.internal;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Half of a computation, running on another core under the same budget. */
public final class Fork<T> {
    private final FutureTask<T> task;

    private Fork(FutureTask<T> task) {
        this.task = task;
    }

    /** Starts the work on a thread of its own if {@code worthIt}, and otherwise does it at once. */
    public static <T> Fork<T> when(boolean worthIt, Supplier<T> work) {
        if (!worthIt) {
            FutureTask<T> task = new FutureTask<>(work::get);
            task.run();
            return new Fork<>(task);
        }
        Budget budget = Budget.current();
        FutureTask<T> task = new FutureTask<>(() -> budget.call(work));
        Thread thread = new Thread(task, "surd-fork");
        thread.setDaemon(true);
        thread.start();
        return new Fork<>(task);
    }

    /** Waits for the result, and throws what the work threw. */
    public T join() {
        try {
            return task.get();
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new LimitException(LimitException.Kind.CANCELLED, "interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
