package dev.surd.shell.command.numbers;

import dev.surd.api.number.Quadratic;
import dev.surd.engine.notation.Places;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;

/** {@code digits}: the places of a number. */
public final class DigitsCommand implements Command {
    private static final int DEFAULT_PLACES = 50;

    @Override
    public Result execute(Call call) {
        Quadratic value = Expressions.quadratic(call.in(), call.scope());
        OptionReader options = call.options();
        OptionReader.Slot<Integer> places = options.count("places", 0);
        OptionReader.Slot<Integer> base = options.count("base", 2);
        options.read();
        call.in().expectEnd();
        if (base.or(10) == Integer.MAX_VALUE) {
            throw call.in().error(options.positionOf("base"), "base= must be below " + Integer.MAX_VALUE);
        }
        String digits = new Places(base.or(10)).cut(value, places.or(DEFAULT_PLACES));
        return Report.finding(
                new Fields()
                        .put("number", value.working())
                        .put("base", base.or(10))
                        .put("digits", digits),
                new Document()
                        .heading(
                                "{} to {}{}",
                                value.working(),
                                Line.counted(places.or(DEFAULT_PLACES), "place"),
                                base.value().map(radix -> " in base " + radix).orElse(""))
                        .add(new Document.Verbatim(digits)));
    }
}
