package dev.surd.api.limit;

/** Work was stopped before it was done. A plugin lets this pass through it. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What ran out. Later releases may add kinds. */
    public enum Kind {
        /** The time of a {@link Budget}. */
        TIME,
        /** The digits that one number may have. */
        SIZE,
        /** The steps that a run may take. */
        STEPS,
        /** The labour that a run may spend. */
        LABOUR,
        /** The heap. */
        MEMORY,
        /** The budget was cancelled, or the thread interrupted. */
        CANCELLED,
        /** The memory outside the heap, in which a native library works. */
        NATIVE_MEMORY
    }

    /** What ran out. */
    private final Kind kind;

    /** A limit of this kind, with a message that names it. */
    public LimitException(Kind kind, String message) {
        // Searches meet limits by the thousand, and nobody reads their stack traces.
        super(message, null, false, false);
        this.kind = kind;
    }

    /** What ran out. */
    public Kind kind() {
        return kind;
    }
}
