package dev.surd.shell.command.numbers;

import dev.surd.engine.numbers.Expansion;
import dev.surd.engine.numbers.Real;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.ExpansionView;

/** {@code cf}: the continued fraction of a number. */
public final class CfCommand implements Command {

    @Override
    public Result execute(Call call) {
        Real value = Expressions.toExpand(call.in(), call.scope());
        OptionReader options = call.options();
        OptionReader.Slot<Integer> terms = options.count("terms", 1);
        options.read();
        call.in().expectEnd();
        return new ExpansionView(Expansion.of(value, terms.value()));
    }
}
