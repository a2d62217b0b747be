package dev.surd.shell.command.workspace;

import dev.surd.api.limit.Budget;
import dev.surd.engine.syntax.Assignment;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;

/** {@code let}: names a number. */
public final class LetCommand implements Command {

    @Override
    public Result execute(Call call) {
        Assignment let = Assignment.read(call.in(), call.scope());
        Budget.checkpoint();
        call.session().let(let.name(), let.value());
        return Report.notice(
                new Fields().put("name", let.name()).put("value", let.value()), "{} = {}", let.name(), let.value());
    }
}
