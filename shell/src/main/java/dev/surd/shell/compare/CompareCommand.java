package dev.surd.shell.compare;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Root;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Settings;
import dev.surd.shell.strategy.Execution;
import dev.surd.shell.strategy.Outcome;
import dev.surd.shell.strategy.StopOptions;
import dev.surd.shell.strategy.Trace;
import dev.surd.shell.strategy.Written;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.Expressions;
import dev.surd.shell.syntax.OptionReader;
import dev.surd.shell.syntax.OptionReader.Slot;
import dev.surd.shell.work.Job;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** {@code compare}: several strategies on one root and one goal, all running at once. */
public final class CompareCommand implements Command {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(3);
    private static final int MOST_RIVALS = 64;

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public Help help() {
        return new Help(
                "Strategies side by side, on one goal",
                "compare N [steps=n] [digits=d] [maxden=q] [until=v] [view=summary|steps|labour] [seconds=3] [by STRATEGY vs STRATEGY …]",
                """
                Without "by", every method that needs no option takes part. view=steps aligns the steps, and \
                view=labour gives the operations by kind.

                The strategies run at once, for seconds= at most. One that has not ended by then, or that fails, keeps \
                its row, with the reason. "plot" draws the result.""");
    }

    @Override
    public boolean isTimedAsAWhole() {
        return false;
    }

    private record Plan(Root root, List<Written> rivals, Stops goal, String view, Duration time) {}

    @Override
    public Result execute(Call call) {
        Settings settings = call.session().settings();
        Budget whole = settings.limit(Budget.current());
        Plan plan = Job.start(whole, () -> read(call)).await();
        Budget rowBudget = whole.withTime(plan.time);
        List<Execution> executions = new ArrayList<>();
        List<Job<Outcome>> jobs = new ArrayList<>();
        for (Written rival : plan.rivals) {
            Execution execution = new Execution(plan.root, new Trace(settings.maxTrace(), plan.rivals.size()));
            executions.add(execution);
            jobs.add(Job.start(rowBudget, () -> execution.run(rival.strategy().withDefault(plan.goal))));
        }
        List<Comparison.Row> rows = Collections.synchronizedList(new ArrayList<>());
        call.progress().report(rows::size, jobs.size());
        for (int i = 0; i < jobs.size(); i++) {
            Written rival = plan.rivals.get(i);
            boolean ownStop =
                    rival.strategy().stages().anyMatch(stage -> !stage.stops().isEmpty());
            rows.add(new Comparison.Row(rival.text(), ownStop, await(jobs.get(i), executions.get(i))));
        }
        return new Comparison(plan.root, plan.goal, plan.view, List.copyOf(rows), failure(whole, rows));
    }

    private Plan read(Call call) {
        Cursor in = call.in();
        Root root = Expressions.radicand(in, call.scope());
        OptionReader options = call.options(name());
        StopOptions stops = new StopOptions(options);
        Slot<String> view = options.word("view", List.of("summary", "steps", "labour"));
        Slot<Duration> time = options.declare("seconds", () -> Settings.readSeconds(in, call.scope(), "seconds="));
        options.read();
        List<Written> rivals = call.session().strategies().readRivals(in, call.scope());
        in.expectEnd();
        if (rivals.size() > MOST_RIVALS) {
            throw Failure.limit("compare takes " + MOST_RIVALS + " strategies at most. That limit is fixed");
        }
        return new Plan(root, rivals, stops.orDefault(), view.or("summary"), time.or(DEFAULT_TIME));
    }

    private static Outcome await(Job<Outcome> job, Execution execution) {
        try {
            return job.await();
        } catch (Failure failure) {
            return execution.cutShort(failure);
        }
    }

    /** A row that ran out of its own time is a finding. A plugin's fault, Ctrl-C or the command's limit is a failure. */
    private static Optional<Failure> failure(Budget whole, List<Comparison.Row> rows) {
        List<Failure> failures =
                rows.stream().flatMap(row -> row.outcome().failure().stream()).toList();
        Optional<Failure> fault = failures.stream()
                .filter(failure -> failure.kind() == Failure.Kind.PLUGIN)
                .findFirst();
        try {
            whole.check();
            return fault;
        } catch (LimitException e) {
            return fault.or(() -> failures.stream().findAny().map(unused -> Failure.from(e)));
        }
    }
}
