package dev.surd.shell.command.bounds;

import dev.surd.api.number.Root;
import dev.surd.engine.compare.League;
import dev.surd.engine.compare.Race;
import dev.surd.engine.compare.Range;
import dev.surd.engine.result.Comparison;
import dev.surd.engine.result.Failure;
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
import dev.surd.shell.view.LeagueView;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** {@code compare}: several strategies on one goal, for one root or for a range of them. */
public final class CompareCommand implements Command {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(3);

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        int start = in.skipSpaces();
        Root root = subject(call);
        Optional<Range> range = in.accept("..") ? Optional.of(range(root, start, call)) : Optional.empty();
        OptionReader options = call.options();
        StopOptions stops = new StopOptions(options);
        Slot<String> view = options.word("view", List.of("summary", "steps", "labour"));
        Slot<Duration> time = options.declare("seconds", () -> Settings.readSeconds(in, call.scope(), "seconds="));
        options.read();
        List<Written> rivals = rivals(root, call);
        if (range.isPresent()) {
            if (!view.or("summary").equals("summary")) {
                throw in.error(
                        options.positionOf("view"), "that view is for one root; \"plot\" shows each N of a range");
            }
            return new LeagueView(League.of(
                    range.get(),
                    stops.orDefault(),
                    rivals,
                    budget -> time.value().map(budget::withTime).orElse(budget),
                    call.progress()));
        }
        Comparison comparison = new Race(root, stops.orDefault(), rivals)
                .run(
                        budget -> budget.withTime(time.or(DEFAULT_TIME)),
                        call.session().settings().maxTrace(),
                        call.progress());
        return new CompareView(comparison, view.or("summary"));
    }

    /** The root, for this command and for {@code criteria}. */
    static Root subject(Call call) {
        Cursor in = call.in();
        int start = in.skipSpaces();
        String first = in.peekName();
        try {
            return Expressions.subject(in, call.scope());
        } catch (Failure failure) {
            if (first.equals("by") || call.session().vocabulary().has(first)) {
                throw in.error(start, "the root comes first, as in \"" + call.name() + " 3 by A vs B\"");
            }
            throw failure;
        }
    }

    /** The strategies, to the end of the line. */
    static List<Written> rivals(Root root, Call call) {
        List<Written> rivals = call.session().vocabulary().reader(root).readRivals(call.in(), call.scope());
        call.in().expectEnd();
        return rivals;
    }

    /** Reads the end of a range, which may repeat the root's sign. */
    private static Range range(Root first, int start, Call call) {
        Cursor in = call.in();
        if (in.peek() == '.') {
            throw in.error(in.position(), "a range has two dots, as in 2..100");
        }
        int end = in.position();
        boolean bare = Character.isDigit(in.peek()) || call.scope().variables().containsKey(in.peekWord());
        Root last = Expressions.subject(in, call.scope());
        if (last.degree() != first.degree() && !(bare && last.degree() == 2)) {
            throw in.error(end, "a range has roots of one degree, as in cbrt 2..100");
        }
        if (!first.radicand().isWhole() || !last.radicand().isWhole()) {
            throw in.error(first.radicand().isWhole() ? end : start, "a range is of whole numbers, as in 2..100");
        }
        try {
            return new Range(first.radicand().floor(), last.radicand().floor(), first.degree());
        } catch (Failure failure) {
            throw failure.at(start);
        }
    }
}
