package dev.surd.shell.render;

import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Table;
import java.io.Writer;
import java.util.List;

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
        return rendered(new TextTable(table, look).lines());
    }

    @Override
    List<String> chart(Chart chart) {
        return rendered(new TextChart(chart, look.width()).lines());
    }

    private List<String> rendered(List<Styled> lines) {
        return lines.stream().map(line -> line.render(look.colour())).toList();
    }
}
