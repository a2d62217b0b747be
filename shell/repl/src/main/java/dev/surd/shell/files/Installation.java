package dev.surd.shell.files;

import dev.surd.engine.plugin.Host;
import java.nio.file.Path;
import java.util.Optional;

/** This copy of Surd: its version, and the folder that it was unpacked in. */
public final class Installation {
    private Installation() {}

    public static String version() {
        return Host.versionOf(Installation.class).orElse("unversioned");
    }

    /** The folder that holds bin, lib and plugins. The launcher names it. */
    public static Optional<Path> home() {
        return Optional.ofNullable(System.getProperty("surd.home")).map(Path::of);
    }
}
