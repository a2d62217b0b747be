package dev.surd.shell.render;

import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Table;
import java.io.Writer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** For a terminal: fitted to its width, and coloured if it has colours. */
final class TextRenderer extends DocumentRenderer {
    TextRenderer(Look look, Writer out) {
        super(look, out);
    }

    @Override
    boolean runsOn(Document.Block first, Document.Block second) {
        boolean afterText = first instanceof Document.Heading || first instanceof Document.Paragraph;
        return afterText
                && ((second instanceof Document.Paragraph paragraph && !paragraph.apart())
                        || second instanceof Document.Verbatim);
    }

    @Override
    List<String> heading(Line line) {
        return paragraph(line.styled(Line.Style.STRONG));
    }

    @Override
    List<String> paragraph(Line line) {
        // A fraction is two numbers, and should not have to break.
        int digits = Math.min(Look.LONGEST_NUMBER, look.width() / 2 - 1);
        return rendered(Styled.of(line, look.notation(), digits).wrap(look.width()));
    }

    @Override
    List<String> verbatim(String text) {
        return List.of(text);
    }

    @Override
    List<String> table(Table table) {
        return table.whenBrief().map(note -> briefly(table, note)).orElseGet(() -> fitted(table));
    }

    private List<String> fitted(Table table) {
        return rendered(new TextTable(table, look).lines());
    }

    /** In as few lines as can be, with no more cells shortened than that takes, the longest first. */
    private List<String> briefly(Table table, String note) {
        Map<Table.Brief, Integer> widths = new HashMap<>();
        table.briefCells().forEach(cell -> widths.put(cell, width(cell.whole())));
        List<Table.Brief> cells = table.briefCells().stream()
                .filter(cell -> widths.getOrDefault(cell, 0) > width(cell.shorter()))
                .sorted(Comparator.comparing(cell -> -widths.getOrDefault(cell, 0)))
                .toList();
        // A cell that has lost its middle already says more in its shorter form.
        int least = (int) cells.stream()
                .filter(cell -> widths.getOrDefault(cell, 0) > look.width())
                .count();
        List<String> best = fitted(table.with(cells));
        int used = cells.size();
        for (; used > least; used--) {
            List<String> fuller = fitted(table.with(cells.subList(0, used - 1)));
            if (fuller.size() > best.size()) {
                break;
            }
            best = fuller;
        }
        return used == 0
                ? best
                : Stream.of(best, List.of(""), paragraph(Line.faint(note)))
                        .flatMap(List::stream)
                        .toList();
    }

    private int width(Line cell) {
        return Styled.of(cell, look.notation(), Look.LONGEST_NUMBER).width();
    }

    @Override
    List<String> chart(Chart chart) {
        return TextChart.lines(chart, look);
    }

    private List<String> rendered(List<Styled> lines) {
        return lines.stream().map(line -> line.render(look.colour())).toList();
    }
}
