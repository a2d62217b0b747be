package dev.surd.shell.work;

import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** What the running command last said of how far it has come. Any thread may read it. */
public final class Progress {
    private static final int BAR_WIDTH = 24;

    private volatile Supplier<String> status = () -> "";

    /** The supplier is asked only when somebody is watching. */
    public void report(Supplier<String> status) {
        this.status = status;
    }

    public void report(IntSupplier done, int total) {
        report(() -> {
            int count = done.getAsInt();
            int filled = BAR_WIDTH * count / Math.max(total, 1);
            return "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled) + " " + count + "/" + total;
        });
    }

    public String status() {
        return status.get();
    }
}
