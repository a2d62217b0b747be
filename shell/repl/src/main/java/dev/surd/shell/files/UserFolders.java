package dev.surd.shell.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Where this platform keeps a user's files. */
public final class UserFolders {
    private UserFolders() {}

    public static Path home() {
        return absolute("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    }

    public static Path plugins() {
        return folder("XDG_DATA_HOME", ".local/share").resolve("plugins");
    }

    public static Path history() {
        return folder("XDG_STATE_HOME", ".local/state").resolve("history");
    }

    private static Path folder(String variable, String underHome) {
        String system = System.getProperty("os.name");
        return absolute(variable)
                .or(() -> system.startsWith("Windows") ? absolute("APPDATA") : Optional.empty())
                .orElseGet(() -> home().resolve(system.startsWith("Mac") ? "Library/Application Support" : underHome))
                .resolve("surd");
    }

    /** A relative path would reach into the current directory, so it is ignored. */
    private static Optional<Path> absolute(String variable) {
        try {
            return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }
}
