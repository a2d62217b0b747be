package dev.surd.engine.work;

import dev.surd.api.method.PluginException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A plugin, as something that can be blamed. Every call into its code goes through here. */
public final class Culprit {
    private final String id;
    private volatile BooleanSupplier stuck = () -> false;

    public Culprit(String id) {
        this.id = id;
    }

    /** The plugin whose code this thread is running, if it is known. */
    public static Optional<String> current() {
        return Thread.currentThread() instanceof WorkerThread worker
                ? worker.culprit().map(Culprit::id)
                : Optional.empty();
    }

    String id() {
        return id;
    }

    /** Calls the plugin's code, so that whatever goes wrong in it bears the plugin's name. */
    public <T> T call(Supplier<T> code) {
        if (stuck.getAsBoolean()) {
            // Another call would only leave another thread spinning.
            throw new PluginException(id, "is set aside, since an earlier run of it has never stopped");
        }
        return Thread.currentThread() instanceof WorkerThread worker
                ? PluginException.guard(id, () -> worker.callAs(this, code))
                : PluginException.guard(id, code);
    }

    void suspendWhile(BooleanSupplier condition) {
        stuck = condition;
    }
}
