package dev.surd.shell.command.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.shell.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionsTest {
    private final Shell shell = new Shell();

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1 1/2 => 3/2
            1½ => 3/2
            11⁄2 => 11/2
            591\u00a01/8 => 4729/8
            591¹⁄₈ => 4729/8
            2/(591⅛) => 16/4729
            -1 2/3 => -5/3
            5 − 1 2/3 => 10/3
            -0;30 => -1/2
            648 96/1296 => 17498/27
            38 2/3 1/20 => 2323/60
            ½ ¼ => 3/4
            1/3^2 => 1/9
            -2^2 => -4
            2^3^2 => 512
            2⁻² => 1/4
            (-1)^(10^30+1) => -1
            1.2(3) => 37/30
            0.(9) => 1
            1,351.5 => 2703/2
            1_000E-3 => 1
            1, 24; 51 => 1697/20
            0;(8,34,17) => 1/7
            67° 4' 55" => 48299/720
            67°55″ => 48251/720
            \\dfrac12 \\times 3\\tfrac{1}{7} => 11/7
            $\\left(\\frac{97+168}{56+97}\\right)$ => 265/153
            sqrt(9/4) => 3/2
            """)
    void reads(String text, String value) {
        assertThat(shell.json("show " + text).text("value")).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show 1,5 | 1.5 | 1,5;0
            show 1,351 | 1.351 | 1351
            show 1,24,51 | 1;24,51 | 1,24,51;0
            show 1 351 | 1351 | 1 * 351
            show 591 1/8^2 | (591 1/8)^2 | 591 + (1/8)^2
            show 153/591 1/8 | 153/(591 1/8) | 153/591 + 1/8
            show 1 1/2/3 | (1 1/2)/3 | 1 + (1/2)/3
            check √3/2 < 1 | sqrt(3)/2 | sqrt(3/2)
            cf sqrt 3+1 | sqrt(3)+1 | sqrt(3+1)
            check sqrt (3)/2 < 1 | sqrt(3)/2 | sqrt(3/2)
            digits sqrt 5/3 | sqrt(5)/3 | sqrt(5/3)
            cf 1/2√3 | (1/2)*√3 | 1/(2*√3)
            """)
    void refusesWithBothReadingsAndEachCanBeRead(String line, String one, String other) {
        assertThat(shell.json(line).text("error.message")).contains("two readings", "write " + one, "or " + other);
        assertThat(shell.json("cf " + one).text("number"))
                .isNotEqualTo(shell.json("cf " + other).text("number"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1;24,61",
                "1;",
                "67°60′",
                "1 3/2",
                "1 051/780",
                "1 2/5 1/4",
                "1.5 1/2",
                "12abc",
                "3..",
                "1.2.3",
                "1.351,5",
                "2(3)",
                "1/0",
                "1 1/0",
                "0^-1",
                "2^(1/101)",
                "1.73…",
                "1.()",
                "(1",
                "sqrt -2",
                "٣3",
                "1\u200b2",
                "x",
                "ans"
            })
    void refuses(String text) {
        assertThat(shell.json("show " + text).text("error.kind")).isEqualTo("input");
        assertThat(shell.errors()).doesNotContain("fault in Surd").endsWith("^\n");
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt (3)/2, 3/2",
        "sqrt(3)/2, 3/4",
        "√3, 3",
        "SQRT3, 3",
        "check sqrt 1+2 ~ 1, 3",
        "check 2√3 ~ 1, 12",
        "check sqrt (1 1/2)^2+1 ~ 1, 13/4"
    })
    void howMuchARootTakes(String line, String radicand) {
        assertThat(shell.json(line).text("radicand")).isEqualTo(radicand);
    }

    @Test
    void nestedRootsAreReadOnce() {
        assertThat(shell.json("check " + "sqrt (".repeat(90) + "1" + ")".repeat(90) + " = 1")
                        .text("holds"))
                .isEqualTo("true");
    }

    @Test
    void theCaretStandsUnderThePlace() {
        shell.text("sqrt 3 by medaint");
        assertThat(shell.errors()).isEqualTo("""
                error: there is no method "medaint"; did you mean "mediant"?
                  sqrt 3 by medaint
                            ^
                """);
    }
}
