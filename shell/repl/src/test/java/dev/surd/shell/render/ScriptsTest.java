package dev.surd.shell.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.shell.Shell;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Wide and combining characters in what is laid out. */
class ScriptsTest {
    /** Worked out apart from the renderer: an ideograph takes two columns, and a bar none. */
    private static int columns(String text) {
        return text.replaceAll("\\p{IsHan}", "##").replace("\u0304", "").length();
    }

    private static List<Integer> startsOfProofs(String notation, String command) {
        return new Shell(200)
                .text("set notation " + notation, command)
                .lines()
                .filter(line -> line.matches(" +\\d+  .*"))
                .map(line -> columns(line.replaceFirst("  \\d\\.\\d{6}.*", "")))
                .toList();
    }

    @Test
    void columnsStayInLine() {
        for (String notation : List.of("greek", "chinese")) {
            List<Integer> starts = startsOfProofs(notation, "pi inner from=139/80 by bisect steps=3");
            assertThat(starts).hasSize(5).containsOnly(starts.get(0));
        }
    }

    @Test
    void aCaretStandsUnderItsPlaceInAWideLine() {
        Shell shell = new Shell(40);
        shell.text("show " + "一百 + ".repeat(5) + ")");
        List<String> lines = shell.errors().lines().toList();
        String quoted = lines.get(lines.size() - 2);
        assertThat(columns(quoted)).isLessThanOrEqualTo(40);
        assertThat(lines.get(lines.size() - 1).indexOf('^')).isEqualTo(columns(quoted) - 1);
    }

    @Test
    void latexSaysWhichEngineItNeedsOnlyIfItNeedsOne() {
        String greek = new Shell().as(Format.LATEX, "set notation greek", "pi");
        assertThat(greek).containsOnlyOnce("% The Greek needs xelatex").contains("\\inGreek{σξε}", "{$\\pi$}");
        assertThat(LatexRenderer.standalone(greek))
                .contains("\\newfontfamily\\GreekFont")
                .doesNotContain("Chinese");
        assertThat(LatexRenderer.standalone(new Shell().as(Format.LATEX, "pi"))).doesNotContain("xelatex", "fontspec");
    }
}
