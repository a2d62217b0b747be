package dev.surd.engine.corpus;

import static dev.surd.engine.corpus.SheetTest.assertReport;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.surd.engine.result.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String HEADER = row(1, text("radicand"), text("value"));

    /** Styles 1 to 4: a built-in date, a date of its own, a fraction, and a number with a word. */
    private static final String STYLES = "<styleSheet" + MAIN + """
            ><numFmts><numFmt numFmtId='164' formatCode='dd/mm'/><numFmt numFmtId='165' formatCode='[Red]0.0" days"'/></numFmts>
            <cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/><xf numFmtId='12'/><xf numFmtId='165'/></cellXfs>
            </styleSheet>""";

    @TempDir
    Path folder;

    private final Map<String, String> parts = new LinkedHashMap<>();

    private static String text(String text) {
        return "t='inlineStr'><is><t>" + text + "</t></is>";
    }

    private static String row(int number, String... cells) {
        StringBuilder row = new StringBuilder("<row r='" + number + "'>");
        for (int i = 0; i < cells.length; i++) {
            row.append("<c r='%c%d' %s</c>".formatted('B' + i, number, cells[i]));
        }
        return row + "</row>";
    }

    private Path workbook(String... sheets) throws IOException {
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name='S%d' sheetId='%1$d' r:id='r%1$d'/>".formatted(i));
            links.append("<Relationship Id='r%d' Type='%s/worksheet' Target='sheet%1$d.xml'/>".formatted(i, RELATIONS));
            parts.putIfAbsent(
                    "xl/sheet" + i + ".xml",
                    "<worksheet" + MAIN + "><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        String type = "<Override PartName='/xl/%s.xml' ContentType='"
                + "application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
        parts.put(
                "[Content_Types].xml",
                "<Types>" + type.formatted("workbook", "sheet.main")
                        + (parts.containsKey("xl/styles.xml") ? type.formatted("styles", "styles") : "") + "</Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        return zip();
    }

    private Path zip() throws IOException {
        Path file = folder.resolve("roots");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> Sheet.read(file)).isInstanceOf(Failure.class).hasMessageContaining(cause);
    }

    @Test
    void theFirstSheetWithTheColumnsIsRead() throws IOException {
        Path file = workbook(
                row(1, text("Contents")),
                row(2, text("Roots"))
                        + row(4, text("Value"), text("N"))
                        + row(7, text("9/4"), "><v>5</v>", text("aside"))
                        + row(9, text("x"), "><v>6</v>"),
                HEADER + row(2, "><v>7</v>", text("8/3")));
        assertReport(
                Sheet.read(file), "√5 ≈ 9/4 && problem 9: *not a number && warning 4: the sheet \"S3\" is ignored*");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ><v>2.2360000000000002</v> => √5 ≈ 2.236
            s='1'><v>46269</v> => problem 2: the value "2026-09-04" is a date*
            s='2'><f>A1</f><v>2</v> => problem 2: *is a date*
            s='3'><v>2.2352941176470589</v> => √5 ≈ 2 4/17
            ><v>2.2352941176470589</v> => √5 ≈ 2.23529411764706 && warning 2: *made of 2 4/17*
            s='4'><v>2.2</v> => √5 ≈ 2.2
            ><f>38/17</f><v>2.2352941176470589</v> => √5 ≈ 38/17
            ><f>3-3/4</f><v>2.25</v> => √5 ≈ 3 - 3/4
            ><f>2+14/60+10/60^2</f><v>2.2361111111111112</v> => √5 ≈ 2 + 14/60 + 10/60^2
            ><f>-3^2/4</f><v>2.25</v> => √5 ≈ 2.25
            ><f>SQRT(5)</f><v>0</v> => problem 2: the value "SQRT(5)"*
            s='1'><v>0.0931134259259</v> => problem 2: the value "02:14:05" is a date*
            t='e'><v>#N/A</v> => problem 2: the value "#N/A" is not a number
            """)
    void aCellIsReadAsItWasTyped(String cell, String expected) throws IOException {
        parts.put("xl/styles.xml", STYLES);
        assertReport(Sheet.read(workbook(HEADER + row(2, "><v>5</v>", cell))), expected);
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        String tenMegabytes = " ".repeat(10 << 20);
        for (int i = 0; i < 11; i++) {
            parts.put("xl/padding" + i, tenMegabytes);
        }
        assertRefused(workbook(HEADER), "unpacks to more than 100 MB");
    }

    @Test
    void aWorkbookCannotDrawInAnotherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "9/4");
        parts.put(
                "xl/sheet1.xml",
                "<!DOCTYPE worksheet [<!ENTITY other SYSTEM '" + other.toUri() + "'>]><worksheet><sheetData>" + HEADER
                        + row(2, "><v>5</v>", text("&other;")) + "</sheetData></worksheet>");
        assertRefused(workbook(""), "is damaged");
    }

    @Test
    void whatCannotBeReadIsNamed() throws IOException {
        Path file = workbook(row(1, text("Contents")));
        assertRefused(file, "no header with the columns radicand and value, in any sheet");
        assertRefused(Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200)), "is damaged");
        assertRefused(Files.writeString(file, "\320\317\21\340\241\261\32\341\0\0", ISO_8859_1), "(.xls)");
        parts.clear();
        parts.put("content.xml", "");
        assertRefused(zip(), "(.ods): save it as .xlsx or as CSV");
    }
}
