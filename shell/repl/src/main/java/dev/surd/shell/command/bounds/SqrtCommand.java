package dev.surd.shell.command.bounds;

import dev.surd.api.number.Root;
import dev.surd.engine.result.Outcome;
import dev.surd.engine.strategy.Execution;
import dev.surd.engine.strategy.Habit;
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
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code sqrt}, {@code cbrt} and {@code root}: runs a strategy on a root. */
public final class SqrtCommand implements Command {
    private static final Map<String, Integer> DEGREES = Map.of("sqrt", 2, "cbrt", 3);

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Root root = root(in, call.scope(), DEGREES.get(call.name()));
        OptionReader options = call.options();
        StopOptions stops = new StopOptions(options);
        OptionReader.Slot<String> trace = options.word("trace", List.of("on", "off", "all"));
        for (String name :
                Stream.concat(Stream.of("from"), Habit.NAMES.stream()).toList()) {
            options.refuse(name, name + "= belongs to a stage: write it after \"by\" and a method");
        }
        options.read();
        Written written = call.session().vocabulary().reader(root).readBy(in, call.scope());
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
        call.ifCutShort(
                failure -> Optional.of(new SqrtView(root, written, execution.cutShort(failure), List.of(), shown)));
        Outcome outcome = execution.run(strategy);
        boolean whole = shown.equals("all") && outcome.failure().isEmpty();
        return new SqrtView(root, written, outcome, whole ? execution.preliminaries(strategy) : List.of(), shown);
    }

    /** After a bare sqrt or cbrt comes the radicand; "sqrt(" and √ start an expression, which must come to a root. */
    private static Root root(Cursor in, Scope scope, @Nullable Integer degree) {
        int afterName = in.position();
        if (degree == null || in.textFrom(0).isEmpty()) {
            return Statement.readRoot(in, scope);
        }
        if (in.peek() == '(' && in.position() == afterName) {
            in.moveTo(0);
            return Statement.readRoot(in, scope);
        }
        return Expressions.radicand(in, scope, degree);
    }
}
