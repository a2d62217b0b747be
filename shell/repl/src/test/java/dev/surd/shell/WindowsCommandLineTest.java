package dev.surd.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsCommandLineTest {
    private static List<String> words(String text) {
        return new WindowsCommandLine(text).words();
    }

    @Test
    void quotesGroupWords() {
        assertThat(words(" -e  \"√3 maxden=10^6\"\t\"\" a\"b c\"d 2*3 "))
                .containsExactly("-e", "√3 maxden=10^6", "", "ab cd", "2*3");
        assertThat(words("\"never closed")).containsExactly("never closed");
        assertThat(words(" ")).isEmpty();
    }

    @Test
    void aBackslashIsSpecialOnlyBeforeAQuote() {
        assertThat(words("\\\\host\\t.csv \\sqrt{3} \"24' 51\\\"\" \"C:\\my files\\\\\""))
                .containsExactly("\\\\host\\t.csv", "\\sqrt{3}", "24' 51\"", "C:\\my files\\");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxden=10^6", "2^(1/3)", "within=10^-6", "(1+2)^2", "x^2"})
    void aPowerThatLostItsSignIsPointedOut(String power) {
        String arrived = power.replace("^", "");
        assertThat(new WindowsCommandLine("show " + arrived).doubt().orElseThrow())
                .contains(arrived, "double quotes");
        assertThat(new WindowsCommandLine("\"show " + arrived + "\"").doubt()).isEmpty();
    }

    @Test
    void whatCannotHaveBeenAPowerIsLeftAlone() {
        assertThat(new WindowsCommandLine("sqrt 3 from=5/3 steps=2").doubt()).isEmpty();
    }
}
