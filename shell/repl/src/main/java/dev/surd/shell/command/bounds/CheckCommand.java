package dev.surd.shell.command.bounds;

import dev.surd.engine.check.Checker;
import dev.surd.engine.syntax.Statement;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.CheckView;

/** {@code check}: proves or refutes a claim, and puts every loaded check to each of its bounds. */
public final class CheckCommand implements Command {

    @Override
    public Result execute(Call call) {
        Statement statement = Statement.readAny(call.in(), call.scope());
        call.in().expectEnd();
        return new CheckView(statement, Checker.check(statement, call.session().catalog()));
    }
}
