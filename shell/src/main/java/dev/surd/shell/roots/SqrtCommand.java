package dev.surd.shell.roots;

import dev.surd.api.number.Root;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.strategy.Execution;
import dev.surd.shell.strategy.StopOptions;
import dev.surd.shell.strategy.Strategy;
import dev.surd.shell.strategy.Trace;
import dev.surd.shell.strategy.Written;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.Expressions;
import dev.surd.shell.syntax.OptionReader;
import dev.surd.shell.syntax.Scope;
import dev.surd.shell.syntax.Statement;
import java.util.List;

/** {@code sqrt}: runs a strategy on a root. */
public final class SqrtCommand implements Command {
    @Override
    public String name() {
        return "sqrt";
    }

    @Override
    public Help help() {
        return new Help(
                "Bound a square root, step by step",
                "sqrt N [steps=n] [digits=d] [maxden=q] [until=v] [trace=off|all] [by STRATEGY]",
                """
                A stop before "by" serves each stage that has none; the default is digits=6. "help strategies" \
                explains what may follow "by".

                trace=off leaves the steps out, and lets a method leap over them. trace=all prints a long trace whole.""");
    }

    @Override
    public boolean canBeRetried() {
        return true;
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Root root = root(in, call.scope());
        OptionReader options = call.options(name());
        StopOptions stops = new StopOptions(options);
        OptionReader.Slot<String> trace = options.word("trace", List.of("on", "off", "all"));
        if (in.peekOption().equals("from")) {
            throw in.error(in.position(), "from= belongs to a stage: write it after \"by\" and a method");
        }
        options.read();
        Written written = call.session().strategies().readBy(in, call.scope());
        in.expectEnd();
        Strategy strategy = stops.serve(written.strategy());

        String shown = trace.or("on");
        Execution execution = new Execution(
                        root,
                        shown.equals("off")
                                ? Trace.none()
                                : new Trace(call.session().settings().maxTrace(), 1))
                .leaping();
        call.progress().report(execution::status);
        call.ifCutShort(failure -> new SqrtResult(root, written.text(), execution.cutShort(failure), shown));
        return new SqrtResult(root, written.text(), execution.run(strategy), shown);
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
