package dev.surd.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HintsTest {
    private static final List<String> NUMBERS =
            List.of(("1|2|24|351|780|1/2|2/3|5/7|½|1.5|1;24|1,5|1,351|1e2|67°4′|\\frac12|\\tfrac{10}{71}|(1+2)|{3}|"
                            + "√3|sqrt 5|sqrt (2)|∛2|cbrt 9|∜5|\\sqrt 12|π|γ|γ΄|κϛ ∠|十|[1; 2]")
                    .split("\\|"));
    private static final List<String> JOINTS =
            List.of(" ", " ", " ", "", "/", "/", "^", "**", "*", " - ", " -", ",", "\\,", "\u2009", " \\cdot ", "²");
    private static final List<String> OPENINGS = List.of("show ", "show ", "check 1 < ", "pell ");

    @Test
    void everyWayThatAnErrorProposesCanBeRead() {
        Random random = new Random(14);
        Shell shell = new Shell();
        shell.json("set maxdigits 300 timeout 0.2");
        List<String> refused = new ArrayList<>();
        int hints = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder line = new StringBuilder(pick(OPENINGS, random) + pick(NUMBERS, random));
            for (int more = random.nextInt(3); more >= 0; more--) {
                line.append(pick(JOINTS, random)).append(pick(NUMBERS, random));
            }
            Json answer = shell.json(line.toString());
            String message = answer.has("error") ? answer.text("error.message") : "";
            hints += Hints.in(message).size();
            Hints.refused(shell, message).forEach(hint -> refused.add(line + "  ⇒  " + hint + "\n"));
        }
        assertThat(refused).isEmpty();
        assertThat(hints).isGreaterThan(500);
    }

    @Test
    void aHintIsNeverShortened() {
        Shell shell = new Shell();
        for (int digits : List.of(60, 600)) {
            String message = shell.json("show " + "7".repeat(digits) + " 1/8^2").text("error.message");
            assertThat(message).contains("two readings");
            assertThat(Hints.refused(shell, message)).isEmpty();
        }
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
