package dev.surd.shell.command.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.number.Fraction;
import dev.surd.shell.Json;
import dev.surd.shell.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AreasTest {
    private final Shell shell = new Shell();

    @Test
    void givesLiuHuisFigures() {
        Json result = shell.json("pi areas");
        assertThat(result.each("steps", "half_side_squared"))
                .containsExactly("250000000000", "66987298361", "17037087366", "4277569703");
        assertThat(result.each("steps", "side")).endsWith("130806", "65438");
        assertThat(shell.text("pi areas"))
                .contains("997858 9/10", "4282154012", "313 584/625", "314 64/625 < 100π < 314 169/625")
                .endsWith("3.141024 < π < 3.142704\n");
        assertThat(shell.json("show ans.upper").number("value")).isEqualTo(Fraction.parse("3142704/1000000"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "7", "100", "12345", "10^6", "10^12"})
    void aBoundHoldsJustIfItIsOnItsSideOfPi(String radius) {
        Fraction pi = PiTest.machin();
        for (int doublings = 0; doublings < 24; doublings++) {
            Json result = shell.json("pi areas radius=" + radius + " sides=6*2^" + doublings);
            boolean lower = result.number("lower").compareTo(pi) < 0;
            boolean upper = result.number("upper").compareTo(pi) > 0;
            assertThat(result.text("lower_holds")).isEqualTo("" + lower);
            assertThat(result.text("upper_holds")).isEqualTo("" + upper);
            assertThat(result.text("holds")).isEqualTo("" + (lower && upper));
        }
    }

    @Test
    void saysWhichBoundIsSpoiltAndKeepsAns() {
        assertThat(shell.text("pi areas", "pi areas radius=100"))
                .contains("spoilt the upper bound: 2.64 is below π", "both hold at 48 sides");
        assertThat(shell.exitCode()).isOne();
        assertThat(shell.json("show ans.lower").number("value")).isEqualTo(Fraction.parse("3141024/1000000"));
    }

    @Test
    void sidesThatAreCutToNothingAreNotAllListed() {
        Json result = shell.json("pi areas sides=6*2^90000");
        assertThat(result.text("upper")).isEqualTo("0");
        assertThat(result.each("steps", "side")).hasSize(400);
    }
}
