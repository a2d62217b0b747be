package dev.surd.shell.view;

import dev.surd.engine.numbers.Digits;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;

/** The places of a number, always printed whole. */
public record DigitsView(Digits digits) implements Result {
    @Override
    public Fields data() {
        return new Fields()
                .put("number", digits.value().working())
                .put("base", digits.base())
                .put("digits", digits.text());
    }

    @Override
    public Document document() {
        return new Document()
                .heading(
                        "{} to {}{}",
                        digits.value().working(),
                        Line.counted(digits.places(), "place"),
                        digits.base() == 10 ? "" : " in base " + digits.base())
                .add(new Document.Verbatim(digits.text()));
    }
}
