package dev.surd.shell.command.numbers;

import dev.surd.engine.numbers.Digits;
import dev.surd.engine.numbers.Real;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.DigitsView;

/** {@code digits}: the places of a number. */
public final class DigitsCommand implements Command {
    private static final int DEFAULT_PLACES = 50;

    @Override
    public Result execute(Call call) {
        Real value = Expressions.toExpand(call.in(), call.scope());
        OptionReader options = call.options();
        OptionReader.Slot<Integer> places = options.count("places", 0);
        OptionReader.Slot<Integer> base = options.count("base", 2);
        options.read();
        call.in().expectEnd();
        if (base.or(10) == Integer.MAX_VALUE) {
            throw call.in().error(options.positionOf("base"), "base= must be below " + Integer.MAX_VALUE);
        }
        return new DigitsView(Digits.of(value, places.or(DEFAULT_PLACES), base.or(10)));
    }
}
