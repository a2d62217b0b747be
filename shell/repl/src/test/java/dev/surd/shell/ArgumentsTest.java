package dev.surd.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.surd.engine.result.Failure;
import dev.surd.shell.render.Format;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    private static Arguments read(String... words) {
        Arguments arguments = new Arguments();
        arguments.read(List.of(words));
        return arguments;
    }

    @Test
    void optionsEndAtTheFirstWordOfACommand() {
        Arguments arguments = read("--format=json", "--timeout", "0.5", "-1", "2/3");
        assertThat(arguments.settings.format()).isEqualTo(Format.JSON);
        assertThat(arguments.settings.timeout()).hasMillis(500);
        assertThat(arguments.sources).containsExactly(new Arguments.Source(false, "-1 2/3"));
    }

    @Test
    void commandsAndFilesKeepTheirOrder() {
        assertThat(read("-e", "a", "-f", "b", "-e", "c").sources)
                .extracting(Arguments.Source::text)
                .containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @CsvSource({
        "--fromat json, --format",
        "--format jsno, json",
        "--timeout 0, above 0",
        "--timeout 5s, --timeout",
        "-e, needs a value",
        "pi --keep-going, before the command"
    })
    void misuseIsExplained(String words, String hint) {
        assertThatThrownBy(() -> read(words.split(" ")))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(hint);
    }
}
