package dev.surd.shell.command.plugins;

import static dev.surd.shell.command.plugins.Jars.GOOD_STEP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.number.Side;
import dev.surd.shell.Distribution;
import dev.surd.shell.Distribution.Exit;
import dev.surd.shell.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsIT {
    @TempDir
    Path folder;

    private Jars jar() throws IOException {
        return new Jars(folder);
    }

    private Exit json(String script, String... more) throws IOException {
        return Distribution.surd(
                folder,
                script,
                Stream.concat(Stream.of("--format", "json", "--keep-going"), Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void everyShapeOfPluginLoads() throws IOException {
        Path own = folder.resolve(".local/share/surd/plugins");
        jar().modular("sql", "requires java.sql;", "java.sql.Date.valueOf(\"2011-01-03\");" + GOOD_STEP)
                .write(own.resolve("sql.jar"));
        jar().plain("p", "plain", "", GOOD_STEP).write(own.resolve("plain.jar"));
        jar().plain("", "bare", "", GOOD_STEP).write(own.resolve("2nd-try.jar"));
        Path library = jar().compile(List.of(), "L.java", "package l; public class L { public static void use() {} }")
                .write(own.resolve("bundle/lib/helper.jar"));
        jar().modular("bundle", "requires helper;", "l.L.use();" + GOOD_STEP, library)
                .write(own.resolve("bundle/bundle.jar"));
        jar().plain("p", "unasked", "", GOOD_STEP).write(folder.resolve("plugins/unasked.jar"));
        Exit exit = json("compare 3 by sql vs plain vs bare vs bundle\nmethods");
        assertThat(exit.err()).isEmpty();
        assertThat(exit.results().get(0).each("rows", "stopped")).containsOnly("goal");
        assertThat(exit.results().get(1).each("methods", "id"))
                .contains("bundle")
                .doesNotContain("unasked");
    }

    @Test
    void eachJarThatCannotLoadGetsOneLine() throws IOException {
        Path bad = Files.createDirectory(folder.resolve("bad"));
        Files.writeString(bad.resolve("corrupt.jar"), "not a jar");
        jar().plain("p", "java", "", GOOD_STEP)
                .patch("p/P.class", bytes -> bytes.substring(0, 7) + (char) 143 + bytes.substring(8))
                .write(bad.resolve("newer-java.jar"));
        jar().modular("api", "", GOOD_STEP)
                .patch(
                        "module-info.class",
                        bytes -> bytes.replace(
                                System.getProperty("surd.version"),
                                "9" + System.getProperty("surd.version").substring(1)))
                .write(bad.resolve("newer-api.jar"));
        jar().modular("hero", "", GOOD_STEP).write(bad.resolve("clash.jar"));
        jar().modular("heath", "", GOOD_STEP).write(bad.resolve("defined.jar"));
        jar().modular("then", "", GOOD_STEP).write(bad.resolve("reserved.jar"));
        jar().plain("p", "fat", "", GOOD_STEP)
                .with(
                        "dev/surd/api/number/Side.class",
                        Side.class.getResourceAsStream("Side.class").readAllBytes())
                .write(bad.resolve("fat.jar"));
        jar().compile(List.of(), "E.java", "package e; class E {}").write(bad.resolve("alone/empty.jar"));
        jar().plain("p", "a", "public P() { throw new IllegalStateException(\"no luck\"); }", GOOD_STEP)
                .write(bad.resolve("throwing.jar"));
        jar().plain("p", "b", "public P() { new P(); }", GOOD_STEP).write(bad.resolve("deep.jar"));
        jar().plain("p", "Not An Id", "", GOOD_STEP).write(bad.resolve("misnamed.jar"));
        jar().plain("p", "good", "", GOOD_STEP).write(bad.resolve("good.jar"));

        Exit exit = json("sqrt 3 by good and heath\nplugins", "--plugins", bad.toString());
        Map<String, String> causes = new HashMap<>(Map.of(
                "corrupt",
                "is corrupt",
                "newer-java",
                "Java 99",
                "newer-api",
                "API 9.",
                "clash",
                "hero, and so does the built-in dev.surd.hero",
                "defined",
                "defined strategy heath",
                "reserved",
                "reserved",
                "fat",
                "copy of Surd's API",
                "empty",
                "provides no",
                "throwing",
                "no luck",
                "deep",
                "overflowed the stack"));
        causes.put("misnamed", "lower-case");
        assertThat(exit.err().lines()).hasSameSizeAs(causes.keySet());
        causes.forEach((name, cause) ->
                assertThat(exit.err().lines()).as(name).anyMatch(line -> line.contains(name) && line.contains(cause)));
        assertThat(exit.results().get(0).text("stopped")).isEqualTo("goal");
        assertThat(exit.results().get(1).each("plugins", "failure").stream().filter(cause -> !cause.equals("null")))
                .hasSameSizeAs(causes.keySet());
        assertThat(exit.code()).isEqualTo(4);
    }

    @Test
    void eachRunThatGoesWrongGetsOneLineAndTheShellLives() throws IOException {
        Map<String, List<String>> faults = new LinkedHashMap<>();
        faults.put(
                "throwing",
                List.of("throw new AssertionError(\"no luck\");", "threw AssertionError: no luck (P.java:"));
        faults.put("deep", List.of("return steps(r).next();", "overflowed the stack"));
        faults.put("nothing", List.of("return null;", "threw NullPointerException"));
        faults.put("negative", List.of("return Step.of(Working.of(\"\"), x.negate());", "proposed the negative value"));
        faults.put("stuck", List.of("return Step.of(Working.of(\"\"), x);", "repeats the same step"));
        faults.put("endless", List.of("while (true) {}", "did not stop"));
        StringBuilder script = new StringBuilder();
        for (Map.Entry<String, List<String>> fault : faults.entrySet()) {
            jar().plain("p", fault.getKey(), "", fault.getValue().get(0))
                    .write(folder.resolve("bad/" + fault.getKey() + ".jar"));
            script.append("sqrt 3 by mediant steps=2 then ")
                    .append(fault.getKey())
                    .append('\n');
        }
        jar().plain("p", "noisy", "", "System.out.println(\"hello\");" + GOOD_STEP)
                .write(folder.resolve("bad/noisy.jar"));

        Exit exit = json(
                script + "set timeout 60\nsqrt 3 by noisy\ncompare 3 by endless vs hero\nexplain sqrt 3 ~ 7/4",
                "--plugins",
                "bad",
                "--timeout",
                "2");
        Iterator<Json> results = exit.results().iterator();
        faults.forEach((id, fault) -> {
            Json result = results.next();
            assertThat(result.text("error.message")).startsWith("plugin " + id + " " + fault.get(1));
            assertThat(List.of(result.text("error.kind"), result.text("lower"))).containsExactly("plugin", "5/3");
        });
        results.next();
        assertThat(results.next().text("stopped")).isEqualTo("goal");
        assertThat(results.next().each("rows", "stopped")).containsExactly("failed", "goal");
        assertThat(results.next().each("found", "strategy")).contains("hero steps=1", "noisy steps=1");
        assertThat(exit.err().lines())
                .hasSize(faults.size() + 3)
                .anyMatch(line -> line.contains("plugin noisy printed \"hello\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt 3 by quitter | System.exit(0);
            explain sqrt 3 ~ 7/4 | Runtime.getRuntime().exit(1);
            run inner.surd | System.exit(0);
            verify quitter | System.exit(0);
            sqrt 3 by quitter | java.util.concurrent.CompletableFuture.runAsync(() -> System.exit(0)).join();
            """)
    void aPluginThatEndsTheProgramIsNamed(String command, String call) throws IOException {
        jar().plain("p", "quitter", "", call + GOOD_STEP).write(folder.resolve("q.jar"));
        Files.writeString(folder.resolve("inner.surd"), "sqrt 3 by quitter");
        Exit exit = json("sqrt 2\n" + command + "\nsqrt 5", "--plugins", "q.jar");
        assertThat(exit.code()).isEqualTo(4);
        assertThat(exit.results()).hasSize(2);
        assertThat(exit.results().get(1).text("error.kind")).isEqualTo("plugin");
        assertThat(exit.err()).contains("plugin quitter ended the program", "(P.java:5)");
    }

    /** util-linux's script provides the terminal. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void soIsOneThatEndsItAtThePromptAndTheHistoryIsKept() throws IOException, InterruptedException {
        jar().plain("p", "quitter", "", "System.exit(0);" + GOOD_STEP).write(folder.resolve("q.jar"));
        Map<String, String> environment = Map.of("TERM", "xterm", "SHELL", "/bin/sh", "SURD", Distribution.SURD);
        Path screen = folder.resolve("screen");
        Process process = Distribution.process(
                        folder, environment, "script", "-qec", "exec \"$SURD\" --plugins q.jar", "/dev/null")
                .redirectOutput(screen.toFile())
                .start();
        try {
            process.getOutputStream().write("sqrt 3 by quitter\n".getBytes(UTF_8));
            process.getOutputStream().flush();
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        assertThat(process.exitValue()).isEqualTo(4);
        assertThat(screen)
                .content(UTF_8)
                .contains("plugin quitter ended the program")
                .doesNotContain("Exception");
        assertThat(folder.resolve(".local/state/surd/history")).content(UTF_8).contains("sqrt 3 by quitter");
    }

    @Test
    void soIsOneThatEndsItWhileStarting() throws IOException {
        jar().plain("p", "quitter", "static { System.exit(0); }", GOOD_STEP).write(folder.resolve("early.jar"));
        Exit exit = json("sqrt 2", "--plugins", "early.jar");
        assertThat(exit.code()).isEqualTo(4);
        assertThat(exit.err()).contains("plugin early ended the program");
    }
}
