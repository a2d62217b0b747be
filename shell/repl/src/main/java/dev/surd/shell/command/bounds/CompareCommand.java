package dev.surd.shell.command.bounds;

import dev.surd.api.number.Root;
import dev.surd.engine.compare.Race;
import dev.surd.engine.result.Comparison;
import dev.surd.engine.strategy.StopOptions;
import dev.surd.engine.strategy.Written;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.engine.syntax.OptionReader.Slot;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Settings;
import dev.surd.shell.view.CompareView;
import java.time.Duration;
import java.util.List;

/** {@code compare}: several strategies on one root and one goal, all running at once. */
public final class CompareCommand implements Command {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(3);

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Root root = Expressions.radicand(in, call.scope());
        OptionReader options = call.options();
        StopOptions stops = new StopOptions(options);
        Slot<String> view = options.word("view", List.of("summary", "steps", "labour"));
        Slot<Duration> time = options.declare("seconds", () -> Settings.readSeconds(in, call.scope(), "seconds="));
        options.read();
        List<Written> rivals = call.session().vocabulary().reader().readRivals(in, call.scope());
        in.expectEnd();
        Comparison comparison = new Race(root, stops.orDefault(), rivals)
                .run(
                        budget -> budget.withTime(time.or(DEFAULT_TIME)),
                        call.session().settings().maxTrace(),
                        call.progress());
        return new CompareView(comparison, view.or("summary"));
    }
}
