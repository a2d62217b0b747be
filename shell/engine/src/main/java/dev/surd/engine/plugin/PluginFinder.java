package dev.surd.engine.plugin;

import dev.surd.api.limit.Budget;
import dev.surd.api.method.PluginException;
import dev.surd.engine.io.FileFailure;
import dev.surd.engine.result.Failure;
import dev.surd.engine.work.Culprit;
import dev.surd.engine.work.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds the plugins at a path. In a folder, each jar that provides a service is a plugin, and the other jars are
 * libraries for them; each source file and each subfolder is a plugin too.
 */
final class PluginFinder {
    private static final Duration TIME_TO_START = Duration.ofSeconds(5);

    private final List<Plugin> found = new ArrayList<>();

    private PluginFinder() {}

    static List<Plugin> load(Path given) {
        PluginFinder finder = new PluginFinder();
        try {
            Path path = given.toRealPath();
            if (Files.isDirectory(path)) {
                finder.folder(path, true);
            } else {
                finder.files(List.of(path));
            }
        } catch (IOException e) {
            throw FileFailure.of("read", given, e);
        }
        return finder.found;
    }

    private void folder(Path folder, boolean outermost) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path entry : entries(folder)) {
            if (!Files.isDirectory(entry)) {
                files.add(entry);
            } else if (entry.endsWith("lib")) {
                files.addAll(entries(entry));
            } else if (outermost) {
                try {
                    folder(entry, false);
                } catch (IOException e) {
                    found.add(Plugin.failed(Origin.of(entry), "cannot be read: " + e));
                }
            }
        }
        files(files.stream()
                .filter(file -> isSource(file) || file.toString().endsWith(".jar"))
                .toList());
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isSource(Path file) {
        return file.toString().endsWith(".java");
    }

    private void files(List<Path> files) {
        List<Jar> jars = new ArrayList<>();
        for (Path file : files) {
            try {
                if (isSource(file)) {
                    List<Class<?>> classes = SourceFile.compile(file);
                    start(Origin.of(file), () -> SourceFile.instantiate(classes));
                } else {
                    jars.add(Jar.inspect(file));
                }
            } catch (Unloadable e) {
                found.add(Plugin.failed(Origin.of(file), String.valueOf(e.getMessage())));
            }
        }
        List<Jar> libraries =
                jars.stream().filter(jar -> !jar.provides() && !jar.holdsApi()).toList();
        Set<Jar> unused = new LinkedHashSet<>(libraries);
        for (Jar jar : jars) {
            try {
                if (jar.holdsApi()) {
                    throw new Unloadable(
                            "holds a copy of Surd's API; give that dependency the scope \"provided\", and leave it out");
                }
                if (jar.provides()) {
                    Layer layer = Layer.of(jar, libraries);
                    unused.removeIf(layer::uses);
                    start(layer.origin(), layer::providers);
                }
            } catch (Unloadable e) {
                found.add(Plugin.failed(Origin.of(jar.path()), String.valueOf(e.getMessage())));
            }
        }
        unused.forEach(jar -> found.add(Plugin.of(Origin.of(jar.path()), List.of())));
    }

    /** Constructors and descriptions are the plugin's own code, and may never return. */
    private void start(Origin origin, Supplier<List<Object>> providers) {
        Supplier<Plugin> starting = () -> {
            try {
                return Plugin.of(origin, providers.get());
            } catch (PluginException e) {
                return new Plugin(origin, List.of(), List.of(), Optional.of(Failure.from(e)));
            } catch (Unloadable e) {
                return Plugin.failed(origin, String.valueOf(e.getMessage()));
            } catch (RuntimeException | Error e) {
                return Plugin.failed(origin, String.valueOf(Unloadable.from(e).getMessage()));
            }
        };
        try {
            found.add(Job.start(
                            Budget.current().withTime(TIME_TO_START), () -> new Culprit(origin.module()).call(starting))
                    .await());
        } catch (Failure late) {
            found.add(Plugin.failed(origin, "did not finish starting in the time allowed"));
        }
    }
}
