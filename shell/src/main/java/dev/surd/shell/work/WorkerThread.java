package dev.surd.shell.work;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A thread for jobs, which knows whose code it is running. */
final class WorkerThread extends Thread {
    private volatile @Nullable Culprit running;

    WorkerThread(Runnable work) {
        super(work, "surd-job");
        setDaemon(true);
    }

    Optional<Culprit> culprit() {
        return Optional.ofNullable(running);
    }

    <T> T callAs(Culprit plugin, Supplier<T> code) {
        Culprit outer = running;
        running = plugin;
        try {
            return code.get();
        } finally {
            running = outer;
        }
    }
}
