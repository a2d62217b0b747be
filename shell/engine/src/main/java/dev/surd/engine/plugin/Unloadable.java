package dev.surd.engine.plugin;

/** Why a plugin cannot be loaded, as the rest of a sentence that starts with its name. */
final class Unloadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unloadable(String cause) {
        super(cause, null, false, false);
    }

    /** For what the module system, a class loader or a constructor threw. */
    static Unloadable from(Throwable thrown) {
        Throwable root = thrown;
        for (int depth = 0; root.getCause() != null && depth < 10; depth++) {
            root = root.getCause();
        }
        if (root instanceof IncompatibleClassChangeError || root instanceof ClassNotFoundException) {
            return new Unloadable("needs a newer API or a library that is missing: " + root);
        }
        return new Unloadable(
                root instanceof StackOverflowError
                        ? "overflowed the stack while starting"
                        : "could not be started: " + root);
    }
}
