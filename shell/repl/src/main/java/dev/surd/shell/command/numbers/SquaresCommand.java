package dev.surd.shell.command.numbers;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code squares}: a table of squares, built by differences. */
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
        Budget.requireBits(2L * last.bitLength() * (last.subtract(first).longValue() + 1));
        return table(first, last, times.value());
    }

    private static Result table(BigInteger first, BigInteger last, Optional<Fraction> times) {
        Table table = new Table().right("n", "n²", "to the next").shortenable("--format csv gives them");
        times.ifPresent(factor -> table.right(Working.of("{}·n²", factor).toString(), "to the next"));
        Fraction factor = times.orElse(Fraction.ONE);
        List<Fields> rows = new ArrayList<>();
        BigInteger square = Integers.square(first);
        for (BigInteger n = first; n.compareTo(last) <= 0; n = n.add(ONE)) {
            Budget.checkpoint();
            BigInteger difference = n.shiftLeft(1).add(ONE);
            Fraction multiple = factor.times(Fraction.of(square));
            rows.add(new Fields()
                    .put("n", n)
                    .put("square", square)
                    .put("difference", difference)
                    .put("multiple", multiple));
            if (times.isPresent()) {
                table.row(n, square, difference, multiple, factor.times(Fraction.of(difference)));
            } else {
                table.row(n, square, difference);
            }
            square = square.add(difference);
        }
        return Report.finding(
                new Fields().put("rows", rows),
                new Document().heading("The squares from {} to {}", first, last).add(table));
    }
}
