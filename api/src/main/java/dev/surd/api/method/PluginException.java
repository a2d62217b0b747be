package dev.surd.api.method;

import dev.surd.api.limit.LimitException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A plugin broke its contract. The message is one line that names the plugin and the cause. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The plugin with this id did what {@code fault} says, as in "proposed a negative value". */
    public PluginException(String plugin, String fault) {
        this(plugin, fault, null);
    }

    private PluginException(String plugin, String fault, @Nullable Throwable cause) {
        super(("plugin " + plugin + " " + fault).replaceAll("\\s+", " "), cause);
    }

    /**
     * Calls a plugin's code. A {@link LimitException} passes through, and running out of memory becomes one.
     *
     * @throws PluginException if the code throws anything else, or returns null
     */
    public static <T> T guard(String plugin, Supplier<? extends @Nullable T> code) {
        T result;
        try {
            result = code.get();
        } catch (LimitException | PluginException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw new LimitException(LimitException.Kind.MEMORY, "the memory ran out");
        } catch (StackOverflowError e) {
            throw new PluginException(plugin, "overflowed the stack", e);
        } catch (IncompatibleClassChangeError | NoClassDefFoundError e) {
            throw new PluginException(plugin, "needs a newer API or a library that is missing: " + describe(e), e);
        } catch (Throwable e) {
            throw new PluginException(plugin, "threw " + describe(e), e);
        }
        if (result == null) {
            throw new PluginException(plugin, "returned null");
        }
        return result;
    }

    /** The kind, the message, and the line outside the JDK and this API where it was thrown. */
    private static String describe(Throwable thrown) {
        String message = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(java|jdk|dev\\.surd\\.api)\\..*"))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return thrown.getClass().getSimpleName() + message + place;
    }
}
