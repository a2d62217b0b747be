package dev.surd.engine.corpus;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.number.Fraction;
import dev.surd.engine.corpus.Grid.Row;
import dev.surd.engine.result.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** Finds a table in an .xlsx file. No other class touches the library, so it is loaded only for a workbook. */
final class Workbook {
    static final String SAVE_AS = "save it as .xlsx or as CSV";

    private static final int MOST_MEGABYTES = 100;
    private static final int MOST_COLUMNS = 256;

    /** The last whose year has four digits, near enough. */
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_900_000);

    /** Beyond those of any number that a spreadsheet can hold. */
    private static final int MOST_PLACES = 400;

    /** What a number format holds besides its codes: quoted text, an escaped character, a colour or a locale. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?i)general");

    /** The built-in formats for dates and times, those of East Asia too, which a workbook does not spell out. */
    private static final Pattern DATE_FORMAT_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    /** A formula of whole numbers that means the same to Surd: it has a division, and no sign or power of a power. */
    private static final Pattern TYPED_FRACTION =
            Pattern.compile("(?=.*/)(?:(?:^|(?<!^) ?[-+*/] ?)\\(*+\\d++(?:\\^\\d++)?\\)*+){2,40}");

    private Workbook() {}

    /** The table of the first sheet that has one. */
    static Optional<Grid> find(Path file) {
        if (!Files.isRegularFile(file)) {
            throw Failure.input(file + " is a pipe, and a workbook can be read only from a file");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireWorkbook(zip, file);
            requireSmall(zip, file);
            // The library fails on being asked for formats that are not there.
            boolean hasFormats = zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles\\d*\\.xml"));
            return firstTable(file, new ReadingOptions(hasFormats, true));
        } catch (Failure | LimitException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Failure.input(file + " is not a workbook that can be read, or is damaged: open it, and " + SAVE_AS);
        }
    }

    private static void requireWorkbook(ZipFile zip, Path file) {
        if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
            String kind = zip.getEntry("content.xml") != null
                    ? "an OpenDocument file (.ods)"
                    : zip.getEntry("xl/workbook.bin") != null
                            ? "a binary workbook (.xlsb)"
                            : "a zip archive with no .xlsx workbook";
            throw Failure.input(file + " is " + kind + ": " + SAVE_AS);
        }
    }

    /** Unpacks each part, since the size that an archive declares may be false. */
    private static void requireSmall(ZipFile zip, Path file) throws IOException {
        long left = (long) MOST_MEGABYTES << 20;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0; read = in.read(buffer)) {
                    Budget.checkpoint();
                    left -= read;
                    if (left < 0) {
                        throw Failure.input(
                                file + " unpacks to more than " + MOST_MEGABYTES + " MB: save its table as CSV");
                    }
                }
            }
        }
    }

    private static Optional<Grid> firstTable(Path file, ReadingOptions options) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), options)) {
            LocalDate dayZero = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            Optional<Grid> first = Optional.empty();
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                Optional<Grid> table;
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                    table = table(rows.map(row -> new Row(row.getRowNum(), cells(row, dayZero)))
                            .filter(row -> !row.cells().isEmpty())
                            .toList());
                }
                if (first.isEmpty()) {
                    first = table;
                } else if (table.isPresent()) {
                    String why = "the sheet \"" + sheet.getName()
                            + "\" is ignored, since only the first table is read: move it first, or save it alone";
                    first = first.map(grid -> grid.withWarning(grid.columns().line(), why));
                }
            }
            return first;
        }
    }

    private static Optional<Grid> table(List<Row> rows) {
        List<Columns> headers = rows.stream()
                .flatMap(row -> Columns.of(row.line(), row.cells()).stream())
                .toList();
        return Stream.concat(headers.stream().filter(Columns::isCertain), headers.stream())
                .findFirst()
                .map(columns -> new Grid(
                        columns,
                        Grid.Separator.BAR,
                        rows.stream()
                                .filter(row -> row.line() > columns.line())
                                .map(row -> new Row(
                                        row.line(),
                                        row.cells().stream()
                                                .limit(columns.header().size())
                                                .toList()))
                                .toList(),
                        List.of()));
    }

    private static List<String> cells(org.dhatim.fastexcel.reader.Row row, LocalDate dayZero) {
        Budget.checkpoint();
        List<String> cells = new ArrayList<>();
        row.stream().limit(MOST_COLUMNS).forEach(cell -> cells.add(Grid.clean(text(cell, dayZero))));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** What was typed, as far as the cell shows it. A date is written as one, to be refused where a number belongs. */
    private static String text(@Nullable Cell cell, LocalDate dayZero) {
        if (cell == null) {
            return "";
        }
        String formula = Objects.requireNonNullElse(cell.getFormula(), "");
        if (formula.length() < MOST_PLACES && TYPED_FRACTION.matcher(formula).matches()) {
            return formula.replaceAll(" ?([-+]) ?", " $1 ");
        }
        // A program that only writes formulas stores nothing for their values, or 0.
        if (!formula.isEmpty()
                && (cell.getValue() == null
                        ? cell.getText().isEmpty()
                        : cell.getText().equals("0"))) {
            return "=" + formula;
        }
        if (!(cell.getValue() instanceof BigDecimal number) || Math.abs((long) number.scale()) > MOST_PLACES) {
            return cell.getType() == CellType.ERROR
                    ? Objects.requireNonNullElse(cell.getRawValue(), "#")
                    : cell.getText();
        }
        String codes = LITERAL.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        String id = String.valueOf(cell.getDataFormatId());
        if (DATE_FORMAT_ID.matcher(id).matches() || codes.matches("(?i).*[dmyhs].*")) {
            return dateOrTime(number.abs().min(LAST_DAY), dayZero);
        }
        BigDecimal kept = number.round(new MathContext(Spreadsheets.DIGITS));
        String decimal = kept.stripTrailingZeros().toPlainString();
        return codes.contains("?/") || id.matches("1[23]") ? fraction(kept).orElse(decimal) : decimal;
    }

    private static String dateOrTime(BigDecimal days, LocalDate dayZero) {
        BigDecimal seconds = days.multiply(BigDecimal.valueOf(Duration.ofDays(1).toSeconds()));
        return days.longValue() > 0
                ? dayZero.plusDays(days.longValue()).toString()
                : LocalTime.MIDNIGHT
                        .plusSeconds(seconds.setScale(0, RoundingMode.HALF_UP).longValue())
                        .format(DateTimeFormatter.ISO_LOCAL_TIME);
    }

    /** The fraction that a cell shows, of which it stores only a decimal. */
    private static Optional<String> fraction(BigDecimal kept) {
        int places = Spreadsheets.DIGITS - kept.precision() + kept.scale();
        if (places <= 0 || kept.signum() <= 0) {
            return Optional.empty();
        }
        Fraction unit = Fraction.of(1, 10).pow(places);
        return Spreadsheets.fractionBehind(
                        Fraction.of(kept.setScale(places).unscaledValue()).times(unit), unit)
                .map(Spreadsheets::asTyped);
    }
}
