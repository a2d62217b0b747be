package dev.surd.shell.command.numbers;

import dev.surd.api.number.Fraction;
import dev.surd.engine.numbers.PellSearch;
import dev.surd.engine.syntax.Equations;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.engine.syntax.Signs;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.PellView;
import java.math.BigInteger;
import java.util.Optional;

/** {@code pell}: solves x² − Dy² = m, given as D and m or as an equation. */
public final class PellCommand implements Command {

    @Override
    public Result execute(Call call) {
        OptionReader options = call.options();
        OptionReader.Slot<Integer> count = options.count("count", 1);
        PellSearch.Equation equation;
        if (Signs.relate(call.in(), call.scope())) {
            equation = Equations.read(call.in(), call.scope());
            options.read();
        } else {
            equation = fromOptions(call, options);
        }
        call.in().expectEnd();
        PellSearch search = new PellSearch(equation);
        call.ifCutShort(failure -> Optional.of(new PellView(search.soFar(), Optional.of(failure))));
        return new PellView(search.first(count.or(1)), Optional.empty());
    }

    private static PellSearch.Equation fromOptions(Call call, OptionReader options) {
        BigInteger d = Equations.readD(call.in(), call.scope(), call.name());
        OptionReader.Slot<Fraction> given = options.fraction("m");
        options.read();
        Fraction m = given.or(Fraction.ONE);
        if (!m.isWhole() || m.signum() == 0) {
            throw call.in().error(options.positionOf("m"), "m= takes a whole number other than 0");
        }
        return new PellSearch.Equation(d, m.numerator(), "x", "y");
    }
}
