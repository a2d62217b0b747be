package dev.surd.engine.work;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** How far the running work has come. Any thread may read it. */
public final class Progress {
    /** So many parts of a total; or so many steps, where the total is not known. */
    public record Count(long done, OptionalInt total) {}

    private volatile Supplier<Optional<Count>> count = Optional::empty;

    /** The supplier is asked only when somebody is watching. */
    public void reportSteps(LongSupplier steps) {
        count = () -> Optional.of(new Count(steps.getAsLong(), OptionalInt.empty()));
    }

    public void report(IntSupplier done, int total) {
        count = () -> Optional.of(new Count(done.getAsInt(), OptionalInt.of(total)));
    }

    public Optional<Count> count() {
        return count.get();
    }
}
