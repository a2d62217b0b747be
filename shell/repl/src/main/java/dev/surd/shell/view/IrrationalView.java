package dev.surd.shell.view;

import dev.surd.engine.notation.Notation;
import dev.surd.engine.numbers.Digits;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;

/** An irrational number, and its first places in two bases. */
public record IrrationalView(Digits decimal, Digits sexagesimal) implements Result {
    @Override
    public Fields data() {
        return new Fields()
                .put("value", decimal.value().working())
                .put("decimal", decimal.text() + "…")
                .put("sexagesimal", sexagesimal.text() + "…");
    }

    @Override
    public Document document() {
        return new Document()
                .heading("{}", decimal.value().working())
                .add(new Table()
                        .left("")
                        .prose("")
                        .row(Line.faint(Notation.DECIMAL), decimal.text() + "…")
                        .row(Line.faint(Notation.SEXAGESIMAL), sexagesimal.text() + "…"));
    }
}
