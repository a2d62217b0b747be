package dev.surd.engine.corpus;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.surd.api.limit.Budget;
import dev.surd.engine.corpus.Grid.Row;
import dev.surd.engine.corpus.Grid.Separator;
import dev.surd.engine.result.Failure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a table in lines of text: between commas, semicolons or tabs, or in Markdown. */
final class TextGrid {
    private static final Pattern RULE_OR_FENCE = Pattern.compile("(?=.*(--|-.*\\|))[-=_:|+,;\\s]*+|```\\w*");
    private static final Pattern STILL_QUOTED = Pattern.compile("(?:[^\"]++|\"\")*+");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern EMPHASIS = Pattern.compile("(\\*{1,2}|`)([^*`]+)\\1");
    private static final Pattern CURLY_QUOTED_NUMBER =
            Pattern.compile("(?<=^|[,;\t ])[“„]([\\d,;. ]+)[”“](?=$|[,;\t])");

    private final List<String> lines;
    private final Columns columns;
    private final Separator separator;
    private final List<Row> rows = new ArrayList<>();
    private final List<Sheet.Warning> warnings = new ArrayList<>();

    private TextGrid(List<String> lines, Columns columns, Separator separator) {
        this.lines = lines;
        this.columns = columns;
        this.separator = separator;
    }

    /** The table under the first header that is certain; failing that, under the first that is possible. */
    static Optional<Grid> find(List<String> lines) {
        Optional<TextGrid> possible = Optional.empty();
        for (int i = 0; i < lines.size(); i++) {
            Budget.checkpoint();
            for (Separator separator : Separator.values()) {
                Optional<TextGrid> found = lines.get(i).indexOf(separator.symbol) < 0
                        ? Optional.empty()
                        : Columns.of(i + 1, cells(lines.get(i), separator))
                                .map(columns -> new TextGrid(lines, columns, separator));
                if (found.isPresent() && found.get().columns.isCertain()) {
                    return found.map(TextGrid::read);
                }
                possible = possible.or(() -> found);
            }
        }
        return possible.map(TextGrid::read);
    }

    private Grid read() {
        int next = (int) columns.line();
        while (next < lines.size()) {
            Budget.checkpoint();
            if (isRule(next)) {
                next++;
            } else {
                next = separator == Separator.BAR ? markdownRow(next) : quotedRow(next);
            }
        }
        return new Grid(columns, separator, rows, warnings);
    }

    private boolean isRule(int index) {
        return index < lines.size() && RULE_OR_FENCE.matcher(lines.get(index)).matches();
    }

    /** Takes a row, or passes over prose or a table with another header. Gives the index of the next line. */
    private int markdownRow(int index) {
        if (!lines.get(index).contains("|")) {
            return index + 1;
        }
        List<String> cells = cells(lines.get(index), separator);
        boolean followsProse = !lines.get(index - 1).contains("|");
        if (followsProse
                && isRule(index + 1)
                && lines.get(index + 1).contains("|")
                && !cells.equals(columns.header())) {
            warnings.add(new Sheet.Warning(
                    index + 1, "this table is ignored, since its header differs from that at line " + columns.line()));
            int end = index;
            while (end < lines.size() && lines.get(end).contains("|")) {
                end++;
            }
            return end;
        }
        rows.add(new Row(index + 1, cells));
        return index + 1;
    }

    /** Takes a row, which a quoted cell may carry over several lines. Gives the index of the next line. */
    private int quotedRow(int first) {
        String typed = lines.get(first);
        int last = first;
        Optional<String> flaw = Optional.empty();
        if (endsInsideQuotes(typed)) {
            last = closingLine(first).orElse(first);
            typed = String.join("\n", lines.subList(first, last + 1));
            String open = "a quotation mark is not closed: close it, or take it out";
            if (last == first && lines.subList(first + 1, lines.size()).stream().allMatch(String::isBlank)) {
                warnings.add(new Sheet.Warning(first + 1, open));
            } else if (last == first) {
                flaw = Optional.of(open);
            }
        }
        rows.add(new Row(first + 1, cells(typed, separator), typed, flaw));
        return last + 1;
    }

    /** Where the quotation that this line leaves open ends, unless it would swallow a row, or never ends. */
    private Optional<Integer> closingLine(int first) {
        for (int i = first + 1; i < lines.size() && !wouldBeSwallowed(lines.get(i)); i++) {
            Budget.checkpoint();
            if (!endsInsideQuotes('"' + lines.get(i))) {
                return Optional.of(i);
            }
        }
        return Optional.empty();
    }

    /** Whether a quotation holds a row in this line, or ends only because that row has a quoted cell of its own. */
    private boolean wouldBeSwallowed(String line) {
        String quoted =
                STILL_QUOTED.matcher(line).results().findFirst().orElseThrow().group();
        String after =
                line.substring(Math.min(line.length(), quoted.length() + 1)).replaceFirst("^ +", "");
        boolean endsWithCell = after.isEmpty() || after.charAt(0) == separator.symbol;
        return isRowOfItsOwn(endsWithCell ? quoted : line);
    }

    /** A line of a note may have numbers and separators too, but hardly a root, or a cell for every column. */
    private boolean isRowOfItsOwn(String line) {
        Row row = new Row(0, cells(line, separator));
        boolean isFull = row.cells().size() >= columns.header().size()
                && Stream.of("radicand", "value")
                        .allMatch(column -> row.cell(columns.place(column)).matches("\\d.*"));
        return isFull || RowReader.sense(row, columns.without("claim"), separator) == RowReader.Sense.SOUND;
    }

    /** If it does, a line after it is no record of its own. */
    private boolean endsInsideQuotes(String line) {
        return line.contains("\"") && records(line + "\nnext", separator).size() == 1;
    }

    private static List<String> cells(String typed, Separator separator) {
        if (separator == Separator.BAR) {
            return Stream.of(BAR.split(typed.strip().replaceFirst("^\\|", "")))
                    .map(cell -> Grid.clean(cell.replace("\\|", "|")))
                    .map(cell -> EMPHASIS.matcher(cell).matches()
                            ? EMPHASIS.matcher(cell).replaceFirst("$2")
                            : cell)
                    .toList();
        }
        String line = typed.contains("\"")
                ? typed
                : CURLY_QUOTED_NUMBER.matcher(typed).replaceAll("\"$1\"");
        Stream<String> cells = line.contains("\"")
                ? records(line, separator).get(0).getFields().stream()
                : Stream.of(line.split(String.valueOf(separator.symbol), -1));
        return cells.map(Grid::clean).toList();
    }

    private static List<CsvRecord> records(String text, Separator separator) {
        // The reader takes a quotation mark after a space for part of the cell.
        String tight = text.replaceAll(
                "(^|%1$s)(?: +(?!\"(?:%1$s|$)))?(\"(?:[^\"]++|\"\")*+)".formatted(separator.symbol), "$1$2");
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator.symbol)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(tight)) {
            return csv.stream().toList();
        } catch (IOException | CsvParseException e) {
            throw Failure.input("the table cannot be read: " + e.getMessage());
        }
    }
}
