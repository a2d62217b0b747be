package dev.surd.shell.command.numbers;

import dev.surd.api.number.Enclosure;
import dev.surd.engine.numbers.Digits;
import dev.surd.engine.numbers.Real;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.FractionView;
import dev.surd.shell.view.IrrationalView;
import dev.surd.shell.view.Outcomes;

/** {@code show}, and a line that is only a number. */
public final class ShowCommand implements Command {
    private static final int DECIMAL_PLACES = 24;
    private static final int SEXAGESIMAL_PLACES = 12;

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        int start = in.skipSpaces();
        if (in.acceptKeyword("ans") && in.atEnd()) {
            Enclosure ans = call.scope().ansAt(start);
            return Report.notice(
                    new Fields().put("lower", ans.lower()).put("upper", ans.upper()),
                    "ans = {}..{}",
                    Outcomes.lower(ans),
                    Outcomes.upper(ans));
        }
        in.moveTo(start);
        Real value = Expressions.real(in, call.scope());
        in.expectEnd();
        return value.toFraction()
                .<Result>map(fraction ->
                        new FractionView(fraction, call.session().settings().notation()))
                .orElseGet(() -> new IrrationalView(
                        Digits.of(value, DECIMAL_PLACES, 10), Digits.of(value, SEXAGESIMAL_PLACES, 60)));
    }
}
