package dev.surd.engine.corpus;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.io.TextLines;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Statement;
import dev.surd.engine.syntax.Statement.Relation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A table of attested roots, read as people save it. A bad row becomes a problem, and the rest go on. */
public record Sheet(List<Attested> rows, List<Problem> problems, List<Warning> warnings) {
    /** Why a row was left out. */
    public record Problem(long line, Failure failure) {}

    /** A doubt about something that was read all the same. */
    public record Warning(long line, String message) {}

    public Sheet(List<Attested> rows, List<Problem> problems) {
        this(rows, problems, List.of());
    }

    public static Sheet read(Path file) {
        return of(TextLines.of(file), file.toString());
    }

    private static final String SEPARATORS = ",;\t";
    private static final List<String> READ_COLUMNS = List.of("id", "work", "radicand", "degree", "value", "claim");

    public static Sheet of(List<String> lines, String name) {
        for (int top = 0; top < lines.size(); top++) {
            String line = lines.get(top);
            for (char separator :
                    line.toLowerCase(Locale.ROOT).contains("radicand") ? SEPARATORS.toCharArray() : new char[0]) {
                List<String> header = records(line, separator).get(0).getFields().stream()
                        .map(cell -> clean(cell).toLowerCase(Locale.ROOT))
                        .toList();
                if (header.contains("radicand") && header.contains("value")) {
                    READ_COLUMNS.stream()
                            .filter(column -> Collections.frequency(header, column) > 1)
                            .findFirst()
                            .ifPresent(column -> {
                                throw Failure.input(name + " has two columns named " + column);
                            });
                    return read(
                            header,
                            records(String.join("\n", lines.subList(top + 1, lines.size())), separator),
                            top + 1,
                            separator);
                }
            }
        }
        throw Failure.input(
                name + " has no header with the columns radicand and value, between commas, semicolons or tabs");
    }

    private static List<CsvRecord> records(String text, char separator) {
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text)) {
            return csv.stream().toList();
        } catch (IOException | CsvParseException e) {
            throw Failure.input("the table cannot be read: " + e.getMessage());
        }
    }

    private static Sheet read(List<String> header, List<CsvRecord> records, int linesAbove, char separator) {
        boolean decimalCommas = separator == ';';
        List<Attested> rows = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (CsvRecord record : records) {
            long line = linesAbove + record.getStartingLineNumber();
            List<String> fields = record.getFields().stream().map(Sheet::clean).toList();
            try {
                if (!fields.stream().allMatch(String::isEmpty)) {
                    rows.add(row(header, fields, line, decimalCommas));
                }
            } catch (Failure | LimitException e) {
                Budget.checkpoint();
                problems.add(new Problem(line, Failure.from(e)));
            }
        }
        return new Sheet(rows, problems);
    }

    private static Attested row(List<String> header, List<String> fields, long line, boolean decimalCommas) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            if (i < header.size()) {
                cells.put(header.get(i), fields.get(i));
            } else if (!fields.get(i).isEmpty()) {
                throw Failure.input(
                        "it has more cells than the header; put quotation marks around a cell that holds the separator");
            }
        }
        if (fields.stream()
                .anyMatch(field -> field.lines()
                        .skip(1)
                        .anyMatch(inner -> inner.split("[" + SEPARATORS + "]", -1).length >= header.size()
                                && inner.matches(".*\\d.*")))) {
            throw Failure.input("a quotation mark is not closed, so the rows after it were read as part of this one");
        }
        int degree = degree(cells.getOrDefault("degree", ""));
        Fraction radicand =
                NumberCell.read("radicand", cells.getOrDefault("radicand", ""), decimalCommas, any -> false);
        Fraction value = NumberCell.read(
                "value",
                cells.getOrDefault("value", ""),
                decimalCommas,
                x -> x.times(Fraction.of(2)).pow(degree).compareTo(radicand) > 0);
        String id = cells.getOrDefault("id", "");
        return new Attested(
                id.isEmpty() ? "line " + line : id,
                line,
                Root.of(radicand, degree),
                new Statement.Bound(value, claim(cells.getOrDefault("claim", ""))),
                cells);
    }

    private static int degree(String cell) {
        int degree = cell.isEmpty() ? 2 : cell.matches("\\d{1,3}") ? Integer.parseInt(cell) : 0;
        if (degree < 2 || degree > Root.MOST_DEGREE) {
            throw Failure.input("the degree \"" + cell + "\" is not a whole number from 2 to " + Root.MOST_DEGREE);
        }
        return degree;
    }

    private static Relation claim(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return Stream.of(Relation.NEAR, Relation.BELOW, Relation.ABOVE, Relation.EQUAL)
                .filter(relation -> word.isEmpty() || word.equals(claimWord(relation)))
                .findFirst()
                .orElseThrow(() -> Failure.input("the claim \"" + cell + "\" is not lower, upper, exact or approx"));
    }

    public static String claimWord(Relation relation) {
        return switch (relation) {
            case BELOW, AT_MOST -> "lower";
            case ABOVE, AT_LEAST -> "upper";
            case EQUAL -> "exact";
            case NEAR -> "approx";
        };
    }

    private static String clean(String cell) {
        return cell.replace('\u00a0', ' ').replace("\u200b", "").strip();
    }
}
