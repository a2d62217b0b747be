package dev.surd.shell.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.surd.shell.Json;
import dev.surd.shell.Shell;
import dev.surd.shell.files.SafeFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
    private final Shell shell = new Shell();

    @TempDir
    Path folder;

    @Test
    void aSavedSessionReplaysToTheSameResults() throws IOException {
        Path file = folder.resolve("my notes.surd");
        List<Object> results = new ArrayList<>();
        for (String line : List.of(
                "let n = 591⅛ # a note",
                "sqrt 3 by nothing",
                "sqrt n by hero steps=1",
                "check sqrt 3 > 2",
                "sqrt n by mediant from=ans steps=2")) {
            Optional.of(shell.json(line))
                    .filter(result -> !result.has("error"))
                    .ifPresent(result -> results.add(result.value()));
        }
        shell.json("save " + file);
        assertThat(Files.readAllLines(file)).hasSize(5).first().isEqualTo("# Surd script, format 1");
        assertThat(new Shell().json("run \"" + file + "\"").at("results").value())
                .isEqualTo(results);
    }

    @Test
    void savingOverTheScriptThatWasRunDoesNotMakeItCallItself() throws IOException {
        Path file = Files.writeString(folder.resolve("a.surd"), "let a = 1\n");
        shell.json("run " + file, "let b = 2", "save " + file);
        assertThat(Files.readAllLines(file)).endsWith("let a = 1", "let b = 2");
    }

    @Test
    void aScriptStopsAtItsFirstErrorAndNamesTheLine() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.surd"), "check sqrt 3 > 2\r\n\r\nshow 1,5\r\nlet x = 1", StandardCharsets.UTF_16);
        Json result = shell.json("run " + file);
        assertThat(result.list("results")).hasSize(2);
        assertThat(result.text("error.message")).startsWith(file + ":3: ");
        assertThat(shell.exitCode()).isEqualTo(2);
    }

    @Test
    void aFlagInsideALineIsPointedToSet() {
        assertThat(shell.json("sqrt 3 --notation mixed").text("error.message")).contains("\"set notation mixed\"");
        assertThat(shell.json("let format = 1", "show 3 --format + 1").text("value"))
                .isEqualTo("5");
    }

    @Test
    void aScriptOfALaterFormatIsRefused() throws IOException {
        assertThat(shell.json("run " + Files.writeString(folder.resolve("a.surd"), "# Surd script, format 2\npi"))
                        .text("error.message"))
                .contains("newer Surd");
    }

    @Test
    void aFailedWriteLeavesTheFileAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.svg"), "before");
        assertThat(shell.json("pell 2", "export " + file).has("error")).isTrue();
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write("half");
                    throw new IOException("the disk is full");
                }))
                .hasMessageContaining("the disk is full");
        assertThat(folder.toFile().list()).containsExactly("kept.svg");
        assertThat(file).hasContent("before");
        assertThat(shell.json("save " + folder.resolve("absent/a.surd")).text("error.kind"))
                .isEqualTo("io");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set maxdigits 5000 | sqrt 3 by hero steps=100 | set maxdigits | true
            set timeout 0.3 | sqrt 3 by brute digits=60 | set timeout | true
            set | pi sides=6*2^1000000 | set maxtrace | true
            set | show 10^10^10 | set maxdigits | false
            set | digits sqrt 2 places=10^12 | set maxdigits | false
            set | sqrt 2 digits=10^12 | set maxdigits | true
            set maxdigits 5000 | pell 999999999999999989 | set maxdigits | false
            set maxdigits 5000 | cf sqrt 999999999999999989 | set maxdigits | false
            define a = a then hero | sqrt 3 by a | 200 deep | false
            """)
    void aLimitIsNamedAndTheEnclosureKept(String setUp, String line, String remedy, boolean hasEnclosure) {
        Json result = shell.json(setUp, line);
        assertThat(result.text("error.message")).contains(remedy);
        assertThat(result.has("lower")).isEqualTo(hasEnclosure);
        assertThat(shell.exitCode()).isEqualTo(3);
    }

    @Test
    void aScriptThatCallsItselfEnds() throws IOException {
        Path file = folder.resolve("self.surd");
        assertThat(shell.json("run " + Files.writeString(file, "run " + file)).text("error.message"))
                .contains("200 deep");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mediant", "ladder"})
    void aFullTraceDoesNotStopTheRun(String method) {
        String line = "sqrt 3 by " + method + " steps=200";
        String upper = shell.json(line).text("upper");
        Json result = shell.json("set maxtrace 40", line);
        assertThat(result.list("steps")).hasSize(40);
        assertThat(List.of(result.text("steps_omitted"), result.text("upper"))).containsExactly("160", upper);
    }
}
