package dev.surd.api.contract;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Where one plugin is tested. Once it has hung it is tested no further: each try would leave a thread spinning. */
final class Bench {
    private volatile boolean hung;

    /** Tests on a thread that can be left behind, since the plugin may never return. */
    Optional<String> attempt(Budget budget, Duration patience, Runnable test) {
        if (hung) {
            return Optional.of("not tested, since an earlier run has never stopped");
        }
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
            hung = true;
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
}
