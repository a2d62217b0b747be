package dev.surd.shell.failure;

import dev.surd.api.limit.LimitException;
import dev.surd.api.method.PluginException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;

/** Why a command could not be done, in words for its user. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The most brackets, definitions or scripts that may stand one inside another. */
    public static final int MOST_NESTING = 200;

    public enum Kind {
        INPUT(2),
        IO(2),
        LIMIT(3),
        PLUGIN(4);

        private final int exitCode;

        Kind(int exitCode) {
            this.exitCode = exitCode;
        }

        public int exitCode() {
            return exitCode;
        }
    }

    private final Kind kind;
    private final int position;

    private Failure(Kind kind, String message, int position) {
        super(message, null, false, false);
        this.kind = kind;
        this.position = position;
    }

    public static Failure of(Kind kind, String message) {
        return new Failure(kind, message, -1);
    }

    public static Failure input(String message) {
        return of(Kind.INPUT, message);
    }

    public static Failure limit(String message) {
        return of(Kind.LIMIT, message);
    }

    public static Failure nesting(String what) {
        return limit(what + " nest more than " + MOST_NESTING + " deep. That limit is fixed");
    }

    /** As in "cannot read a.csv: no such file". */
    public static Failure io(String verb, Path path, IOException e) {
        String cause = String.valueOf(e.getMessage());
        if (e instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof FileSystemException system && system.getReason() != null) {
            cause = system.getReason();
        }
        return of(Kind.IO, "cannot " + verb + " " + path + ": " + cause);
    }

    /** Whatever a computation threw, as a failure that says what to do about it. */
    public static Failure from(Throwable thrown) {
        if (thrown instanceof Failure failure) {
            return failure;
        }
        if (thrown instanceof LimitException limit) {
            return limit(limit.getMessage() + remedy(limit.kind()));
        }
        if (thrown instanceof PluginException) {
            return of(Kind.PLUGIN, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof OutOfMemoryError) {
            return limit("the memory ran out" + remedy(LimitException.Kind.MEMORY));
        }
        if (thrown instanceof StackOverflowError) {
            return limit("the stack ran out; SURD_OPTS=-Xss64m gives Java more");
        }
        return input("Surd could not do this, which is a fault in Surd: "
                + Objects.requireNonNullElse(thrown.getCause(), thrown));
    }

    private static String remedy(LimitException.Kind kind) {
        return switch (kind) {
            case TIME -> "; --timeout or \"set timeout\" changes it";
            case SIZE -> "; \"set maxdigits\" changes it";
            case MEMORY -> "; SURD_OPTS=-Xmx4g gives Java more";
            default -> "";
        };
    }

    public Kind kind() {
        return kind;
    }

    /** The index in the command line that the failure is about. */
    public OptionalInt position() {
        return position < 0 ? OptionalInt.empty() : OptionalInt.of(position);
    }

    public Failure at(int index) {
        return new Failure(kind, getMessage(), index);
    }

    public Failure withMessage(String message) {
        return new Failure(kind, message, position);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
