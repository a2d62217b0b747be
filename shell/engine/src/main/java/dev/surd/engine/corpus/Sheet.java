package dev.surd.engine.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.engine.corpus.Grid.Row;
import dev.surd.engine.io.FileFailure;
import dev.surd.engine.io.TextLines;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Statement.Relation;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table of attested roots, read as people save it. A bad row becomes a problem, and the rest go on. */
public record Sheet(List<Attested> rows, List<Problem> problems, List<Warning> warnings) {
    /** Why a row was left out. */
    public record Problem(long line, Failure failure) {}

    /** A doubt about something that was read all the same. */
    public record Warning(long line, String message) {}

    private static final int NAMES_SUGGESTED = 3;
    private static final int SIGNATURE = 4;
    private static final String ZIP = "PK\3\4";
    private static final Map<String, String> UNREAD =
            Map.of("\320\317\21\340", "an old Excel workbook (.xls), or one with a password", "%PDF", "a PDF file");

    public Sheet(List<Attested> rows, List<Problem> problems) {
        this(rows, problems, List.of());
    }

    /** Reads text or a workbook, whatever the file is called. */
    public static Sheet read(Path file) {
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), SIGNATURE)) {
            byte[] start = in.readNBytes(SIGNATURE);
            String signature = new String(start, ISO_8859_1);
            if (UNREAD.containsKey(signature)) {
                throw Failure.input(file + " is " + UNREAD.get(signature) + ": " + Workbook.SAVE_AS);
            }
            if (signature.equals(ZIP)) {
                return of(Workbook.find(file), file.toString(), "in any sheet");
            }
            in.unread(start);
            TextLines text = new TextLines(in, Budget::checkpoint);
            Optional<Grid> grid = TextGrid.find(text.all());
            text.firstGuess()
                    .ifPresent(
                            line -> grid.ifPresent(
                                    found -> found.warnings()
                                            .add(
                                                    new Warning(
                                                            line,
                                                            "the file is not UTF-8, so Windows-1252 was assumed: if its letters come out wrong, save it as UTF-8"))));
            return ofText(grid, file.toString());
        } catch (IOException e) {
            throw FileFailure.of("read", file, e);
        }
    }

    public static Sheet of(List<String> lines, String name) {
        return ofText(TextGrid.find(lines), name);
    }

    private static Sheet ofText(Optional<Grid> grid, String name) {
        return of(grid, name, "between commas, semicolons, tabs or bars");
    }

    private static Sheet of(Optional<Grid> found, String name, String where) {
        Grid grid = found.orElseThrow(
                () -> Failure.input(name + " has no header with the columns radicand and value, " + where));
        grid.columns().requireNoneTwice(name);
        Grid settled = withoutIfAlien("degree", grid);
        return of(grid.columns().hasOwnName("claim") ? settled : withoutIfAlien("claim", settled));
    }

    /** A tablet has a side too, and an arc has degrees. Such a column spoils each row that fills it. */
    private static Grid withoutIfAlien(String column, Grid grid) {
        int place = grid.columns().place(column);
        List<Row> filled =
                grid.rows().stream().filter(row -> !row.cell(place).isEmpty()).toList();
        Columns with = column.equals("degree") ? grid.columns().without("claim") : grid.columns();
        Columns without = with.without(column);
        boolean alien = filled.stream().noneMatch(row -> RowReader.isSound(row, with, grid.separator()))
                && filled.stream().anyMatch(row -> RowReader.isSound(row, without, grid.separator()));
        return alien ? grid.settingAside(column) : grid;
    }

    private static Sheet of(Grid grid) {
        Sheet sheet = new Sheet(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(grid.warnings()));
        Columns columns = grid.columns();
        if (!columns.ignored().isEmpty()) {
            sheet.warnings.add(new Warning(columns.line(), ignored(columns)));
        }
        Map<Long, Spills.Spill> spills = Spills.in(grid);
        for (Row row : grid.rows()) {
            Budget.checkpoint();
            try {
                if (!row.cells().stream().allMatch(String::isEmpty)
                        && !row.cells().equals(columns.header())) {
                    sheet.add(row, grid, Optional.ofNullable(spills.get(row.line())));
                }
            } catch (Failure | LimitException e) {
                sheet.problems.add(new Problem(row.line(), Failure.from(e)));
            }
        }
        Budget.checkpoint();
        sheet.warnings.sort(Comparator.comparingLong(Warning::line));
        return sheet;
    }

    private static String ignored(Columns columns) {
        List<String> names = columns.ignored();
        String quoted = "\"" + String.join("\", \"", names) + "\"";
        List<String> unused = columns.absent().stream().limit(NAMES_SUGGESTED).toList();
        return (names.size() == 1 ? "the column " + quoted + " is" : "the columns " + quoted + " are") + " ignored"
                + (unused.isEmpty() ? "" : "; to be read, a column needs a name such as " + String.join(", ", unused));
    }

    private void add(Row row, Grid grid, Optional<Spills.Spill> spill) {
        Optional<String> flaw =
                row.flaw().or(() -> spill.filter(Spills.Spill::certain).map(Spills.Spill::message));
        if (flaw.isPresent()) {
            throw Failure.input(flaw.get());
        }
        if (row.cells().stream().skip(grid.columns().header().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw Failure.input("it has more cells than the header; "
                    + (grid.separator() == Grid.Separator.BAR
                            ? "write \\| for a bar inside a cell"
                            : "put quotation marks around a cell that holds the separator"));
        }
        RowReader reader = new RowReader(row, grid.columns(), grid.separator());
        List<String> doubts = reader.doubts();
        rows.add(reader.attested());
        spill.ifPresent(doubt -> warnings.add(new Warning(row.line(), doubt.message())));
        doubts.forEach(doubt -> warnings.add(new Warning(row.line(), doubt)));
    }

    public static String claimWord(Relation relation) {
        return switch (relation) {
            case BELOW, AT_MOST -> "lower";
            case ABOVE, AT_LEAST -> "upper";
            case EQUAL -> "exact";
            case NEAR -> "approx";
        };
    }
}
