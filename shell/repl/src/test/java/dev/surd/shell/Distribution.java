package dev.surd.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packed distribution, unpacked once outside the checkout, under a path with a space. */
public final class Distribution {
    public static final Path PROJECT = Path.of("").toAbsolutePath().getParent().getParent();
    public static final String NAME = "surd-" + System.getProperty("surd.version");
    public static final Path HOME = unpack(NAME + ".tar.gz");
    public static final String SURD = HOME.resolve("bin/surd").toString();

    public record Exit(int code, String out, String err) {
        public List<Json> results() {
            return out.lines().map(Json::parse).toList();
        }
    }

    private Distribution() {}

    static Path unpack(String archive) {
        try {
            Path folder = Files.createTempDirectory("surd dist");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> org.assertj.core.util.Files.delete(folder.toFile())));
            Exit tar = run(
                    folder,
                    "",
                    Map.of(),
                    "tar",
                    "xzf",
                    PROJECT.resolve("shell/target/" + archive).toString());
            assertThat(tar.code).as(tar.err).isZero();
            return folder.resolve(NAME);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs Surd in a folder that is also its user's home. */
    public static Exit surd(Path folder, String input, String... arguments) throws IOException {
        return run(
                folder,
                input,
                Map.of(),
                Stream.concat(Stream.of(SURD), Stream.of(arguments)).toArray(String[]::new));
    }

    public static ProcessBuilder process(Path folder, Map<String, String> environment, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.matches("XDG_.*|COLUMNS|NO_COLOR|SURD_.*|.*JAVA_.*OPTIONS"));
        builder.environment().putAll(Map.of("HOME", folder.toString(), "JAVA_HOME", System.getProperty("java.home")));
        builder.environment().putAll(environment);
        return builder;
    }

    public static Exit run(Path folder, String input, Map<String, String> environment, String... command)
            throws IOException {
        Path streams = Files.createTempDirectory("surd-streams");
        Process process = process(folder, environment, command)
                .redirectInput(Files.writeString(streams.resolve("in"), input).toFile())
                .redirectOutput(streams.resolve("out").toFile())
                .redirectError(streams.resolve("err").toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ended", List.of(command))
                    .isTrue();
            return new Exit(
                    process.exitValue(),
                    Files.readString(streams.resolve("out")),
                    Files.readString(streams.resolve("err")));
        } catch (InterruptedException e) {
            throw new IOException(e);
        } finally {
            process.destroyForcibly();
            org.assertj.core.util.Files.delete(streams.toFile());
        }
    }
}
