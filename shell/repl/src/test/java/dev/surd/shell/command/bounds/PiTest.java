package dev.surd.shell.command.bounds;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.shell.Json;
import dev.surd.shell.Shell;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PiTest {
    private final Shell shell = new Shell();

    /** Machin's formula, π/4 = 4·arctan(1/5) − arctan(1/239), to about 140 places. */
    static Fraction machin() {
        Fraction sum = Fraction.ZERO;
        for (int k = 0; k < 100; k++) {
            Fraction term = Fraction.of(4)
                    .times(Fraction.of(1, 5).pow(2 * k + 1))
                    .minus(Fraction.of(1, 239).pow(2 * k + 1));
            sum = sum.plus(term.times(Fraction.of(k % 2 == 0 ? 4 : -4, 2L * k + 1)));
        }
        return sum;
    }

    @Test
    void archimedesEndsOnHisBounds() {
        assertThat(shell.text("pi")).contains("25344/8069 < π < 29376/9347").endsWith("3 10/71 < π < 3 1/7\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 100})
    void choosesEnoughSidesForTheDigits(int digits) {
        Json result = shell.json("pi digits=" + digits);
        Enclosure bounds = Enclosure.of(result.number("lower"), result.number("upper"));
        assertThat(bounds.contains(machin()) && bounds.proves(digits)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "by hero steps=1",
                "sides=6 by cf",
                "sides=384 by extraction base=60 steps=2",
                "from=5/3 digits=3 by mediant",
                "from=1..2",
                "by pell steps=0"
            })
    void everyWayOfTakingRootsIsSafe(String how) {
        Json result = shell.json("pi " + how);
        assertThat(machin()).isStrictlyBetween(result.number("lower"), result.number("upper"));
    }

    @Test
    void theThreeErrorsAddUpToTheDistanceFromPi() {
        Json result = shell.json("pi");
        Fraction sum = Stream.of("sqrt3", "roots", "sides")
                .map(cause -> shell.json("show " + result.text("errors.inner." + cause))
                        .number("value"))
                .reduce(Fraction.ZERO, Fraction::plus);
        assertThat(machin().minus(result.number("lower")).minus(sum).abs()).isLessThan(Fraction.of(3, 100_000_000));
    }

    @Test
    void namesTheFirstRootOnTheWrongSide() {
        assertThat(shell.text("pi outer from=265/153 with 591 1/8 then 1172 1/6 then 3000"))
                .contains("The root 1172 1/6, at 24 sides, is on the wrong side");
        assertThat(shell.exitCode()).isOne();
        assertThat(shell.json("pi inner from=265/153 by bisect").text("holds")).isEqualTo("false");
    }

    @Test
    void reachesAnyNumberOfSidesWithoutTheirRoots() {
        Json result = shell.json("pi sides=6*2^5000 digits=40");
        Enclosure bounds = Enclosure.of(result.number("lower"), result.number("upper"));
        assertThat(bounds.contains(machin()) && bounds.proves(40)).isTrue();
    }

    @Test
    void whatIsSaidToFitATraceIsTheMostThatDoes() {
        shell.text("set maxtrace 100", "pi digits=1000");
        assertThat(shell.errors()).contains("digits=60 would fit");
        shell.text("pi digits=60");
        assertThat(shell.errors()).isEmpty();
        shell.text("pi digits=61");
        assertThat(shell.errors()).contains("would pass the limit");
        shell.text("pi areas sides=6*2^101");
        assertThat(shell.errors()).contains("sides=6*2^100 would fit");
    }

    @Test
    void foreseesThatGrowingRootsWillNotFit() {
        assertThat(shell.text("pi sides=6*2^40 by hero steps=2")).contains("< π <");
        assertThat(shell.errors()).containsPattern("at this pace .* sides=6\\*2\\^\\d+ should fit");
    }

    @Test
    void decidesAClaimAHundredPlacesIn() {
        Fraction hair = Fraction.of(ONE, TEN.pow(100));
        assertThat(shell.json("check " + machin().minus(hair) + " < pi < " + machin().minus(hair))
                        .each("bounds", "holds"))
                .containsExactly("true", "false");
    }
}
