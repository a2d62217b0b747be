package dev.surd.engine.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.engine.io.TextLines;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    @TempDir
    Path folder;

    private Sheet read(String text, Charset charset) throws IOException {
        return Sheet.of(TextLines.of(Files.write(folder.resolve("roots.csv"), text.getBytes(charset))), "roots.csv");
    }

    private static List<String> summary(Sheet sheet) {
        return sheet.rows().stream()
                .map(row ->
                        row.cell("work") + " " + row.root() + " " + row.bound().value())
                .toList();
    }

    @Test
    void theWholeCorpusReads() {
        assertThat(Sheet.of(TextLines.resource(Corpus.class.getResourceAsStream("corpus.tsv")), "corpus")
                        .problems())
                .isEmpty();
        assertThat(Corpus.rows())
                .hasSize(287)
                .allMatch(row ->
                        row.bound().holdsOf(row.root()) && !row.cell("source").isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void everyEncodingSeparatorAndLineEndReadsAlike(String charset, boolean marked) throws IOException {
        for (String separator : List.of(",", ";", "\t")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = "My radicands||\n\n Value |WORK|Radicand\n1½|Héron|2\n||\n\"1;24,51,10\"|YBC|2"
                        .replace("|", separator)
                        .replace("\n", end);
                assertThat(summary(read((marked ? "\uFEFF" : "") + text, Charset.forName(charset))))
                        .containsExactly("Héron √2 3/2", "YBC √2 30547/21600");
            }
        }
    }

    @Test
    void aCommaIsDecimalOnlyBetweenSemicolons() throws IOException {
        assertThat(summary(read("radicand;value\n1.234,5;35,135\n", UTF_8))).containsExactly(" √(2469/2) 7027/200");
        assertThat(read("radicand,value\n2,\"1,414\"\n2,1,414\n", UTF_8).problems())
                .extracting(Sheet.Problem::line)
                .containsExactly(2L, 3L);
    }

    @Test
    void aPointBetweenSemicolonsIsDecimalOnlyWhereNothingElseFits() throws IOException {
        Sheet sheet = read("radicand;value\n3;1.732\n4.500;67\n3000000;1.732\n", UTF_8);
        assertThat(summary(sheet)).containsExactly(" √3 433/250");
        assertThat(sheet.problems())
                .hasSize(2)
                .allMatch(problem -> problem.failure().getMessage().contains("two readings"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3/2/2024", "2024-03-02", "02.03.24", "2-Mar", "Mar-02", "02. Mrz", "7/5/2024 0:00"})
    void aDateIsNamedAndTheRestGoOn(String cell) throws IOException {
        Sheet sheet = read("title\nradicand,value\n\n2," + cell + "\n3,7/4\n", UTF_8);
        assertThat(sheet.rows()).hasSize(1);
        assertThat(sheet.problems())
                .singleElement()
                .satisfies(
                        problem -> assertThat(problem.line() + problem.failure().getMessage())
                                .startsWith("4")
                                .contains("is a date"));
    }

    @Test
    void anOpenQuotationMarkDoesNotSwallowRowsInSilence() throws IOException {
        assertThat(read("radicand,value,work\n2,3/2,\"Hero\n3,7/4,Theon\n", UTF_8)
                        .problems())
                .singleElement()
                .asString()
                .contains("not closed");
    }
}
