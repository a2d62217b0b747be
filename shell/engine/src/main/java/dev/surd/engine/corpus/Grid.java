package dev.surd.engine.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The cells under a header, whatever kind of file they came from. */
record Grid(Columns columns, Separator separator, List<Row> rows, List<Sheet.Warning> warnings) {
    enum Separator {
        COMMA(','),
        SEMICOLON(';'),
        TAB('\t'),
        /** A Markdown table's, and a stand-in for a workbook's, since no number can hold it. */
        BAR('|');

        final char symbol;

        Separator(char symbol) {
            this.symbol = symbol;
        }
    }

    /**
     * @param typed the line itself, which shows which cells were quoted
     * @param flaw why the cells cannot be trusted
     */
    record Row(long line, List<String> cells, String typed, Optional<String> flaw) {
        Row(long line, List<String> cells) {
            this(line, cells, "", Optional.empty());
        }

        String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }
    }

    Grid withWarning(long line, String message) {
        List<Sheet.Warning> all = new ArrayList<>(warnings);
        all.add(new Sheet.Warning(line, message));
        return new Grid(columns, separator, rows, all);
    }

    Grid settingAside(String column) {
        return new Grid(columns.without(column), separator, rows, warnings)
                .withWarning(
                        columns.line(),
                        "the column \"" + columns.header().get(columns.place(column))
                                + "\" is ignored, since no row makes sense with it as the " + column + " of a root");
    }

    /** Without what cannot be seen: spaces at the ends, zero-width marks, and an old editor's end of file. */
    static String clean(String cell) {
        return cell.replace('\u00a0', ' ')
                .replace("\u200b", "")
                .replace("\ufeff", "")
                .replace("\u001a", "")
                .strip();
    }
}
