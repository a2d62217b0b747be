package dev.surd.shell.numbers;

import dev.surd.api.number.Quadratic;
import dev.surd.shell.notation.Places;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.syntax.Expressions;
import dev.surd.shell.syntax.OptionReader;

/** {@code digits}: the places of a number. */
public final class DigitsCommand implements Command {
    private static final int DEFAULT_PLACES = 50;

    @Override
    public String name() {
        return "digits";
    }

    @Override
    public Help help() {
        return new Help("The places of a number, cut and never rounded", "digits NUMBER [places=50] [base=10]", """
                The number is a fraction or (a + b√c)/d. Bases up to 36 use letters; larger ones are written as base 60 \
                is. The digits are always printed whole.""");
    }

    @Override
    public boolean canBeRetried() {
        return true;
    }

    @Override
    public Result execute(Call call) {
        Quadratic value = Expressions.quadratic(call.in(), call.scope());
        OptionReader options = call.options(name());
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
