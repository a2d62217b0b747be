package dev.surd.shell.command.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.number.Fraction;
import dev.surd.shell.Json;
import dev.surd.shell.RandomStrategies;
import dev.surd.shell.Shell;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueInHandTest {
    private final Shell shell = new Shell();
    private final Random random = new Random(12);

    @ParameterizedTest
    @CsvSource({
        "sqrt 3 by hero steps=2, 97/56",
        "sqrt 3 by hultsch steps=1, 7/4",
        "sqrt 3 by extraction steps=2, 173/100",
        "sqrt 3 by heath, 1351/780",
        "sqrt 3 by hero steps=0, 2",
        "sqrt 3 by hero steps=1 then mediant steps=0, 7/4",
        "sqrt 3 by hero steps=1 then (mediant steps=4 and hero from=last steps=1), 97/56",
        "sqrt 3 by hero steps=2 then round from=last parts=3, 5/3",
        "sqrt 3 by hero steps=1 keep=3, 5/3",
        "sqrt 3 by hero steps=1 keep=2 rounding=nearest, 2",
        "sqrt 3 by hero steps=1 keep=5 rounding=up, 9/5",
        "sqrt 3 by ladder steps=3 keep=100, 7/4",
        "sqrt 3 by hero scale=3 steps=1, 26/15",
        "sqrt 12 by hero scale=1/2 from=lower steps=1, 4",
        "sqrt 1800 by hero scale=1/30 from=30 steps=3 keep=60^3, 30547/720",
        "sqrt 9/4, 3/2",
        "sqrt 481 by bakhshali, 212321/9681",
        "cbrt 800 by metrica scale=1/2 steps=1, 65/7"
    })
    void endsWith(String line, String value) {
        assertThat(shell.json(line).text("value")).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({"sqrt 2 by hero keep=60 digits=30, repeats", "sqrt 1/50 by hero keep=2, is 0"})
    void aKeptRunFinishesWithTheReason(String line, String reason) {
        assertThat(shell.json(line).text("stopped")).isEqualTo("finished");
        assertThat(shell.text(line)).contains("hero ends: the value in hand " + reason);
    }

    @Test
    void theWorkingShowsEachCutInTheNotationThatIsSet() {
        assertThat(shell.text("set notation sexagesimal", "sqrt 2 by hero from=1 steps=3 keep=60^2"))
                .contains("(1;30 + 1;20)/2 = 1;25", "cut to 1;24,51");
    }

    @Test
    void aRoundingOfAnEndSaysSo() {
        assertThat(shell.text("sqrt 2 by hero steps=2 then round parts=60")).contains("took the nearer end, 24/17");
    }

    @Test
    void aUsersNamesWinOverTheWordsThatCameLater() {
        shell.json("let last = 5/3", "define secant = hero from=last steps=2", "define heron = mediant steps=1");
        assertThat(shell.json("sqrt 3 by secant").text("value")).isEqualTo("1351/780");
        assertThat(shell.json("sqrt 3 by heron").text("value")).isEqualTo("3/2");
        assertThat(shell.json("sqrt 3 by newton steps=1").text("value")).isEqualTo("7/4");
        assertThat(shell.json("define hero = mediant").text("error.message")).contains("is a method");
    }

    @Test
    void aScaledRunIsTheRunOnTheScaledRoot() {
        for (int i = 0; i < 100; i++) {
            Fraction n = RandomStrategies.radicand(random);
            Fraction k = Fraction.of(1 + random.nextInt(9), 1 + random.nextInt(9));
            String stage = RandomStrategies.pick(random, "hero", "secant", "hultsch from=lower", "hero keep=5000")
                    + " steps=2";
            assertThat(shell.json("sqrt " + n + " by " + stage + " scale=" + k)
                            .number("value")
                            .times(k))
                    .as("%s, scale=%s, %s", n, k, stage)
                    .isEqualTo(shell.json("sqrt " + n.times(k.pow(2)) + " by " + stage)
                            .number("value"));
        }
    }

    @Test
    void everyEnclosureHoldsItsRootAndALeapEndsWhereTheWalkDoes() {
        for (int i = 0; i < 300; i++) {
            Fraction n = RandomStrategies.radicand(random);
            int degree = 2 + random.nextInt(6);
            String root = "root (" + n + ")^(1/" + degree + ")";
            String strategy = " by "
                    + RandomStrategies.pick(
                            random,
                            "mediant steps=30",
                            "cf steps=9",
                            "bisect digits=3",
                            "extraction steps=3",
                            "brute steps=3",
                            "hero steps=2",
                            "hultsch steps=2",
                            "secant steps=2")
                    + RandomStrategies.pick(random, "", "", " keep=3600", " scale=7/3");
            Json walked = shell.json(root + strategy);
            assertThat(n)
                    .as(root + strategy)
                    .isBetween(
                            walked.number("lower").pow(degree),
                            walked.number("upper").pow(degree));
            Json leapt = shell.json(root + " trace=off" + strategy);
            for (String key : List.of("lower", "upper", "value", "step_count")) {
                assertThat(leapt.text(key))
                        .as("%s of %s%s", key, root, strategy)
                        .isEqualTo(walked.text(key));
            }
        }
    }
}
