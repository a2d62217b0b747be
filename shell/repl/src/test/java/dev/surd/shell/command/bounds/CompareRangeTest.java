package dev.surd.shell.command.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.shell.Json;
import dev.surd.shell.Shell;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareRangeTest {
    private final Shell shell = new Shell();

    @Test
    void sumsUpTheComparisonsOfEachRoot() {
        String rest = " digits=4 by hero vs cf vs ladder";
        List<Integer> numbers = List.of(2, 3, 5, 6, 7, 8, 10, 11, 12, 13);
        List<List<Long>> labours = numbers.stream()
                .map(n -> shell.json("compare " + n + rest).each("rows", "labour").stream()
                        .map(Long::valueOf)
                        .toList())
                .toList();
        Json result = shell.json("compare 1..13" + rest);
        assertThat(result.text("radicands")).isEqualTo("10");
        IntStream.range(0, 3).forEach(i -> {
            Json row = result.at("rows." + i);
            List<Long> own = labours.stream().map(all -> all.get(i)).toList();
            long cheapest = labours.stream()
                    .filter(all -> all.get(i).equals(Collections.min(all)))
                    .count();
            assertThat(row.text("reached")).isEqualTo("10");
            assertThat(row.text("least_labour")).isEqualTo("" + cheapest);
            assertThat(row.text("median_labour"))
                    .isEqualTo("" + own.stream().sorted().toList().get(4));
            assertThat(row.text("worst.labour")).isEqualTo("" + Collections.max(own));
            assertThat(row.text("worst.radicand")).isEqualTo("" + numbers.get(own.indexOf(Collections.max(own))));
        });
    }

    @Test
    void aTieCountsForBothAndAMissForNeither() {
        Json result = shell.json("compare 2..10 by hero vs hero vs mediant from=1..2 vs hero from=7..8");
        assertThat(result.each("rows", "reached")).containsExactly("7", "7", "2", "0");
        assertThat(result.each("rows", "least_labour")).containsExactly("7", "7", "0", "0");
        assertThat(result.text("rows.2.notes")).contains("√5", "from= must enclose");
        assertThat(result.text("rows.3.worst.labour")).isEqualTo("null");
        assertThat(result.has("error")).isFalse();
    }

    @Test
    void aStrategyThatRunsOutOfTimeSaysHowFarItCame() {
        Json row =
                shell.json("compare 2..10000 digits=300 seconds=0.2 by mediant").at("rows.0");
        assertThat(Integer.parseInt(row.text("tried"))).isLessThan(9900);
        assertThat(row.text("notes")).contains("only the first " + row.text("tried"), "seconds=");
    }

    @ParameterizedTest
    @CsvSource({
        "2..30, 2, 25",
        "sqrt 2..30, 2, 25",
        "√2..√30, 2, 25",
        "cbrt 2..30, 3, 27",
        "∛2..∛30, 3, 27",
        "7..7, 2, 1"
    })
    void leavesOutTheNumbersWithWholeRoots(String range, String degree, String radicands) {
        Json result = shell.json("compare " + range + " digits=2 by hero");
        assertThat(result.text("degree")).isEqualTo(degree);
        assertThat(result.text("radicands")).isEqualTo(radicands);
        assertThat(result.text("rows.0.reached")).isEqualTo(radicands);
    }

    @ParameterizedTest
    @CsvSource({
        "2..10002, limit, 10000 numbers",
        "2..10^50, limit, 10000 numbers",
        "20..2, input, smaller number",
        "2..5/2, input, whole numbers",
        "2...20, input, two dots",
        "4..4, input, is a square",
        "cbrt 2..sqrt 20, input, one degree",
        "2..20 view=steps, input, one root"
    })
    void refuses(String arguments, String kind, String reason) {
        Json error = shell.json("compare " + arguments).at("error");
        assertThat(error.text("kind")).isEqualTo(kind);
        assertThat(error.text("message")).contains(reason);
    }
}
