package dev.surd.shell.command.bounds;

import dev.surd.api.number.Root;
import dev.surd.engine.strategy.Execution;
import dev.surd.engine.strategy.Plan;
import dev.surd.engine.strategy.StopOptions;
import dev.surd.engine.strategy.Trace;
import dev.surd.engine.strategy.Written;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.engine.syntax.Scope;
import dev.surd.engine.syntax.Statement;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.SqrtView;
import java.util.List;
import java.util.Optional;

/** {@code sqrt}: runs a strategy on a root. */
public final class SqrtCommand implements Command {

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Root root = root(in, call.scope());
        OptionReader options = call.options();
        StopOptions stops = new StopOptions(options);
        OptionReader.Slot<String> trace = options.word("trace", List.of("on", "off", "all"));
        if (in.peekOption().equals("from")) {
            throw in.error(in.position(), "from= belongs to a stage: write it after \"by\" and a method");
        }
        options.read();
        Written written = call.session().vocabulary().reader().readBy(in, call.scope());
        in.expectEnd();
        Plan strategy = stops.serve(written.plan());

        String shown = trace.or("on");
        Execution execution = new Execution(
                        root,
                        shown.equals("off")
                                ? Trace.none()
                                : new Trace(call.session().settings().maxTrace(), 1))
                .leaping();
        call.progress().reportSteps(execution::steps);
        call.ifCutShort(failure -> Optional.of(new SqrtView(root, written, execution.cutShort(failure), shown)));
        return new SqrtView(root, written, execution.run(strategy), shown);
    }

    /** After a bare sqrt comes the radicand; "sqrt(" and √ start an expression, which must come to a root. */
    private Root root(Cursor in, Scope scope) {
        int afterName = in.position();
        boolean named = !in.textFrom(0).isEmpty();
        if (named && !(in.peek() == '(' && in.position() == afterName)) {
            return Expressions.radicand(in, scope);
        }
        in.moveTo(0);
        return Statement.readRoot(in, scope);
    }
}
