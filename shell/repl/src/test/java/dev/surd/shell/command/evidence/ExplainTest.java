package dev.surd.shell.command.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.number.Fraction;
import dev.surd.shell.Json;
import dev.surd.shell.RandomStrategies;
import dev.surd.shell.Shell;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExplainTest {
    private final Shell shell = new Shell();

    private static List<String> valuesOf(Json run) {
        return run.list("steps").stream()
                .flatMap(step -> step.list("found").stream())
                .map(value -> value.value().toString())
                .toList();
    }

    @Test
    void recoversPlantedStrategiesAndNeverExcludesThem() {
        Random random = new Random(9);
        for (int i = 0; i < 40; i++) {
            Fraction n = RandomStrategies.radicand(random);
            String stage = RandomStrategies.stage(random, n);
            boolean chained = i % 4 == 0 && !stage.startsWith("pell");
            String planted = stage + " steps=" + (2 + random.nextInt(2))
                    + (chained ? RandomStrategies.pick(random, " then hero steps=1", " then mediant steps=2") : "");
            List<String> values = valuesOf(shell.json("sqrt " + n + " by " + planted));
            String value = values.get(values.size() - 1);
            Json result = shell.json("explain sqrt(" + n + ") ~ " + value);
            String method = stage.split(" ", -1)[0];
            String context = "sqrt " + n + " by " + planted;
            assertThat(result.each("found", "methods"))
                    .as(context)
                    .anyMatch(methods -> chained || methods.equals("[" + method + "]"));
            assertThat(result.list("excluded"))
                    .as(context)
                    .noneMatch(exclusion -> !chained
                            && exclusion.text("method").equals(method)
                            && (exclusion.text("scope").equals("any") || stage.equals(method)));
            for (Json found : result.list("found")) {
                Json run = shell.json("sqrt " + n + " by " + found.text("strategy"));
                assertThat(valuesOf(run)).as("%s for %s", found, context).contains(value);
                assertThat(List.of(run.text("lower"), run.text("upper")).contains(value))
                        .as("%s for %s", found, context)
                        .isEqualTo(found.text("ends").equals("true"));
            }
        }
    }

    @Test
    void archimedesPair() {
        Json result = shell.json("explain 265/153 < sqrt 3 < 1351/780");
        assertThat(result.where("found", "strategy", "mediant steps=15").text("ends"))
                .isEqualTo("false");
        assertThat(result.where("found", "strategy", "cf scale=3 steps=4").text("ends"))
                .isEqualTo("true");
        assertThat(result.each("found", "choices")).isSorted();
        assertThat(result.each("excluded", "method")).containsExactly("bisect", "hero");
    }

    @Test
    void aFreeDenominatorShowsInTheChance() {
        Json result = shell.json("explain sqrt 2 ~ 1;24,51,10");
        assertThat(result.where("found", "methods", "[hero, round]").number("chance"))
                .isGreaterThan(Fraction.of(9, 10));
        assertThat(result.where("found", "strategy", "extraction base=60 steps=3")
                        .number("chance"))
                .isLessThan(Fraction.of(1, 100));
    }

    @Test
    void aPairThatNoOneRunGivesMayComeFromTwo() {
        Json found = shell.json("explain 1.732 < sqrt 3 < 18817/10864 depth=1").at("found.0");
        Json run = shell.json("sqrt 3 by " + found.text("strategy"));
        assertThat(List.of(run.text("lower"), run.text("upper"))).containsExactly("433/250", "18817/10864");
    }

    @Test
    void aFalseClaimIsReportedFirst() {
        assertThat(shell.text("explain sqrt 3 > 7/4").lines().toList().get(1)).startsWith("The claim is false");
        assertThat(shell.exitCode()).isOne();
    }

    @Test
    void aSurveyBringsOutWhatIsKnown() {
        Json archimedes = shell.json("survey archimedes").at("works.0");
        assertThat(archimedes.text("checks.dyadic")).isEqualTo("5");
        assertThat(archimedes.where("methods", "method", "bisect").number("expected"))
                .isLessThan(Fraction.of(2));
        assertThat(shell.json("survey zhangqiujian-175692").text("rows.0.near.difference"))
                .isEqualTo("419 131/839 for 419 131/829");
        assertThat(shell.json("survey scholion-27").text("rows.0.near.difference"))
                .isEqualTo("5;11,46,9 for 5;11,46,50");
    }
}
