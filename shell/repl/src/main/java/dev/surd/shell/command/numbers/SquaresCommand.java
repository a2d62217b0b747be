package dev.surd.shell.command.numbers;

import dev.surd.api.number.Fraction;
import dev.surd.engine.numbers.Squares;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.SquaresView;
import java.math.BigInteger;

/** {@code squares}: a table of squares. */
public final class SquaresCommand implements Command {

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        int start = in.skipSpaces();
        BigInteger first = Expressions.whole(in, call.scope(), "A", 0);
        BigInteger last = in.accept("..") ? Expressions.whole(in, call.scope(), "B", 0) : first;
        OptionReader options = call.options();
        OptionReader.Slot<Fraction> times = options.fraction("times");
        options.read();
        in.expectEnd();
        if (last.compareTo(first) < 0) {
            throw in.error(start, "the range must run upwards");
        }
        int most = call.session().settings().maxTrace();
        if (last.subtract(first).compareTo(BigInteger.valueOf(most)) >= 0) {
            throw Failure.limit("a table may have " + most + " rows; \"set maxtrace\" changes that")
                    .at(start);
        }
        int count = last.subtract(first).intValueExact() + 1;
        return new SquaresView(Squares.from(first, count, times.or(Fraction.ONE)), times.value());
    }
}
