package dev.surd.shell.command.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.shell.Json;
import dev.surd.shell.Shell;
import dev.surd.shell.render.Format;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest {
    private final Shell shell = new Shell();

    /** The count in docs/labour.md. */
    @Test
    void labourMatchesACountOnPaper() {
        Json row = shell.json("compare 3 steps=3 by mediant").at("rows.0");
        assertThat(row.text("operations")).isEqualTo("{additions=6, subtractions=0, multiplications=9, divisions=0}");
        assertThat(row.text("labour")).isEqualTo("16");
        assertThat(row.text("largest")).isEqualTo("49");
    }

    @Test
    void aRowThatCannotEndKeepsItsPlaceAndItsReason() {
        Json result = shell.json("compare 3 seconds=0.5 by brute within=1 vs hero vs heath vs hero from=2..3");
        assertThat(result.each("rows", "stopped")).containsExactly("limit", "goal", "goal", "failed");
        assertThat(result.each("rows", "own_stop")).containsExactly("false", "false", "true", "false");
        assertThat(result.text("rows.0.notes")).contains("seconds=");
    }

    @Test
    void marksTheBestOfEachColumn() {
        assertThat(shell.text("compare 3 by mediant vs hero"))
                .containsPattern("mediant +16 +6 +6.3 +4\\* +\\d+ ")
                .containsPattern("hero +3\\* +8\\* +8.6 +5 +\\d+\\*");
    }

    @Test
    void accuracyIsThatOfTheValueInHand() {
        Json row = shell.json("compare 61 by pell").at("rows.0");
        assertThat(List.of(row.text("digits"), row.text("value"), row.text("accuracy")))
                .containsExactly("0", "1766319049/226153980", "17.9");
        assertThat(shell.json("compare 4 by hero").text("rows.0.accuracy")).isEqualTo("null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqrt 3 by hero, mediant", "√3 by hero versus mediant", "sqrt(3) by hero,mediant"})
    void readsARootAndAListAsPeopleWriteThem(String arguments) {
        for (String command : List.of("compare ", "criteria ")) {
            assertThat(shell.json(command + arguments)).isEqualTo(shell.json(command + "3 by hero vs mediant"));
        }
    }

    @Test
    void saysThatTheRootComesFirst() {
        assertThat(shell.json("compare hero vs mediant").text("error.message")).contains("compare 3 by");
    }

    @Test
    void theFieldIsEveryMethodAndRuleOfTheDegree() {
        Json result = shell.json("rule mine = x + r/(n*x^(n - 1))", "compare cbrt 100 digits=2");
        assertThat(result.text("degree")).isEqualTo("3");
        assertThat(result.each("rows", "strategy"))
                .contains("hero", "metrica", "mine")
                .doesNotContain("pell");
        assertThat(shell.json("compare cbrt 100 by hero vs pell").text("error.message"))
                .contains("pell takes only square roots");
    }

    @Test
    void aRowKeepsToOneLineAndSaysWhatWasShortened() {
        assertThat(shell.text("compare 2 digits=40 by hero vs cf"))
                .containsPattern("\\ncf .* 1\\.41…\\d{6}\\.\\.1\\.41…\\d{6}\\n")
                .contains("rounded outwards", "export");
        assertThat(shell.text("compare 61 digits=8 by brute, chakravala, hero"))
                .as("beside a labour of millions")
                .containsPattern("hero .*244\\*  7\\.81…\\d{4}\\.\\.7\\.81…\\d{4}\n");
        assertThat(shell.text("compare 3 by mediant"))
                .contains("2340/1351..1351/780")
                .doesNotContain("rounded");
        assertThat(shell.as(Format.MARKDOWN, "compare 2 digits=40 by cf")).doesNotContain("…");
    }

    @ParameterizedTest
    @CsvSource({
        "cbrt 2 by hero, unknown",
        "cbrt 2 year=100 by metrica, yes",
        "3 by mediant, yes",
        "3 by cf, no",
        "3 year=1700 by cf, yes",
        "2 by ladder, yes",
        "3 by ladder, no",
        "3 year=200 by ladder, unknown",
        "3 by hero steps=1 then pattern, unknown"
    })
    void periodFollowsTheDescriptions(String arguments, String period) {
        assertThat(shell.json("criteria " + arguments).text("rows.0.period")).isEqualTo(period);
    }

    @Test
    void generalityIsMeasured() {
        Json result = shell.json("criteria 3 by hero steps=1 vs hero from=1..2 vs heath");
        assertThat(result.each("rows", "general").subList(0, 2)).containsExactly("1", "2/969");
        assertThat(result.each("rows", "choices")).containsExactly("0", "1", "4");
    }
}
