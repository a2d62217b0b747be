package dev.surd.engine.corpus;

import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.engine.corpus.Grid.Row;
import dev.surd.engine.corpus.Grid.Separator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds numbers that were not quoted, and so spilt into the next cells: 1;24,51,10 between commas. The next cell may
 * rightly hold a number, so the evidence is whether joining the cells brings the value much nearer to the root.
 */
final class Spills {
    /** A row's cells as they may have been meant. One that is not {@code certain} deserves only a warning. */
    record Spill(String joined, boolean certain) {
        String message() {
            return "the number " + joined + (certain ? " is" : " may be") + " split by the separator: put quotation "
                    + "marks around it, or around its first part if the rest belongs to another column";
        }
    }

    private record Joined(String text, RowReader reading, boolean endsTheRow) {}

    private static final Pattern SEXAGESIMAL = Pattern.compile("\\d+(,\\d\\d?){0,20};\\d\\d?(,\\d\\d?){0,40}");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}){1,20}([. ][\\d/ ]+)?");
    private static final Pattern DECIMAL = Pattern.compile("\\d+,\\d+");
    private static final Pattern NAME_FOR_NUMBERS =
            Pattern.compile("id|degree|date|year|place|page|line|folio|no|number|problem|chapter|section");

    private static final int MOST_PARTS = 12;

    /** How many times nearer a joined value must come, where the next column is for words and where it is for numbers. */
    private static final Fraction GAIN = Fraction.of(4);

    private static final Fraction GAIN_BESIDE_NUMBERS = Fraction.of(50);

    private final Grid grid;
    private final int first;
    private final int second;

    private Spills(Grid grid) {
        this.grid = grid;
        first = Math.min(grid.columns().place("radicand"), grid.columns().place("value"));
        second = Math.max(grid.columns().place("radicand"), grid.columns().place("value"));
    }

    /** By line. */
    static Map<Long, Spill> in(Grid grid) {
        return grid.separator() == Separator.COMMA || grid.separator() == Separator.SEMICOLON
                ? new Spills(grid).find()
                : Map.of();
    }

    private Map<Long, Spill> find() {
        List<Row> suspects = grid.rows().stream()
                .filter(row -> row.cell(second + 1).matches("\\d[\\d,;./ ]*"))
                .toList();
        Map<Row, Joined> joins = new HashMap<>();
        suspects.forEach(row -> bestJoin(row).ifPresent(joined -> joins.put(row, joined)));
        long gaining = joins.entrySet().stream()
                .filter(join -> gains(join.getKey(), join.getValue(), GAIN))
                .count();
        boolean besideNumbers = suspects.size() - gaining > Math.max(1, gaining) || isNamedForNumbers(second + 1);
        // Where every row has a cell for each column, one that had spilt and gone on would have too many.
        boolean isRegular = grid.rows().size() > suspects.size()
                && grid.rows().stream()
                        .allMatch(row ->
                                row.cells().size() == grid.columns().header().size());
        Map<Long, Spill> spills = new HashMap<>();
        joins.forEach((row, joined) -> {
            if (!besideNumbers || gains(row, joined, GAIN_BESIDE_NUMBERS)) {
                spills.put(
                        row.line(),
                        new Spill(
                                joined.text,
                                !besideNumbers && (joined.endsTheRow || !isRegular) && gains(row, joined, GAIN)));
            }
        });
        return spills;
    }

    private boolean isNamedForNumbers(int place) {
        List<String> header = grid.columns().header();
        return place < header.size()
                && NAME_FOR_NUMBERS.matcher(Columns.word(header.get(place))).matches();
    }

    private boolean gains(Row row, Joined joined, Fraction times) {
        Fraction missAsSplit = RowReader.of(row, grid.columns(), grid.separator())
                .map(RowReader::miss)
                .orElse(Fraction.ONE);
        return joined.reading.miss().times(times).compareTo(missAsSplit) < 0;
    }

    /** Of the ways to join cells to either number, or to both, the one that comes nearest. */
    private Optional<Joined> bestJoin(Row row) {
        Budget.checkpoint();
        List<Joined> found = new ArrayList<>();
        joinsAt(first, row, "")
                .forEach((once, text) -> joinsAt(second, once, text)
                        .forEach((twice, lastText) -> RowReader.of(twice, grid.columns(), grid.separator())
                                .filter(reading -> !lastText.isEmpty() && reading.isNear())
                                .ifPresent(reading -> found.add(new Joined(
                                        lastText, reading, twice.cells().size() == second + 1)))));
        return found.stream()
                .min(Comparator.comparing((Joined joined) -> joined.reading.miss())
                        .thenComparing(Joined::text));
    }

    /** The row as it is, with {@code unjoined}; and each row that joining cells to this one makes, with their text. */
    private Map<Row, String> joinsAt(int place, Row row, String unjoined) {
        Map<Row, String> rows = new HashMap<>(Map.of(row, unjoined));
        boolean quoted = row.typed().contains('"' + row.cell(place) + '"');
        int limit = quoted ? 0 : Math.min(row.cells().size(), place + MOST_PARTS);
        IntStream.rangeClosed(place + 2, limit).forEach(end -> {
            String text = String.join(
                    String.valueOf(grid.separator().symbol), row.cells().subList(place, end));
            for (String reading : readings(text)) {
                List<String> cells = new ArrayList<>(row.cells());
                cells.subList(place + 1, end).clear();
                cells.set(place, reading);
                rows.put(new Row(row.line(), cells, row.typed(), Optional.empty()), text);
            }
        });
        return rows;
    }

    private static List<String> readings(String text) {
        List<String> readings = new ArrayList<>();
        if (SEXAGESIMAL.matcher(text).matches()) {
            readings.add(text);
        }
        if (THOUSANDS.matcher(text).matches()) {
            readings.add(text.replace(",", ""));
        }
        if (DECIMAL.matcher(text).matches()) {
            readings.add(text.replace(',', '.'));
        }
        return readings;
    }
}
