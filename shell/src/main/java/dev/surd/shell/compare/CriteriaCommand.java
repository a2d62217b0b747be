package dev.surd.shell.compare;

import dev.surd.api.limit.Budget;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.shell.compare.Judgement.Row;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Settings;
import dev.surd.shell.strategy.Execution;
import dev.surd.shell.strategy.Outcome;
import dev.surd.shell.strategy.StopOptions;
import dev.surd.shell.strategy.Strategy;
import dev.surd.shell.strategy.Trace;
import dev.surd.shell.strategy.Written;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.Expressions;
import dev.surd.shell.syntax.OptionReader;
import dev.surd.shell.work.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** {@code criteria}: Davies's four tests of a reconstruction. */
public final class CriteriaCommand implements Command {
    private static final int DEFAULT_YEAR = -250;
    private static final int FURTHEST_YEAR = 100_000;

    /** A row's labour is that of its run on the root asked about; past this it is only known to be more. */
    private static final long MOST_LABOUR = 20_000_000;

    @Override
    public String name() {
        return "criteria";
    }

    @Override
    public Help help() {
        return new Help(
                "Davies's four tests: period, generality, labour and choices",
                "criteria N [year=-250] [steps=n] [digits=d] [maxden=q] [until=v] [by STRATEGY vs STRATEGY …]",
                """
                Period: by its own description, was the method shown by that year, or all that it rests on? Years BC \
                are negative.

                General: the share of non-square N from 2 to 1000 on which the strategy, its last stages left to run \
                on, reaches digits=5 within 1000 steps and a labour of a million.

                Labour: the single-digit operations of its run on N. Choices: each option that is not a stop, each \
                "then" and each "and".""");
    }

    @Override
    public boolean isTimedAsAWhole() {
        return false;
    }

    @Override
    public Result execute(Call call) {
        Settings settings = call.session().settings();
        Budget whole = settings.limit(Budget.current());
        Plan plan = Job.start(whole, () -> read(call)).await();
        List<Job<Row>> jobs = plan.rivals.stream()
                .map(rival -> Job.start(whole, () -> measure(rival, plan)))
                .toList();
        List<Row> rows = Collections.synchronizedList(new ArrayList<>());
        call.progress().report(rows::size, jobs.size());
        List<Failure> failures = new ArrayList<>();
        for (int i = 0; i < jobs.size(); i++) {
            try {
                Row row = jobs.get(i).await();
                rows.add(row);
                row.outcome()
                        .failure()
                        .filter(failure -> failure.kind() == Failure.Kind.PLUGIN)
                        .ifPresent(failures::add);
            } catch (Failure failure) {
                rows.add(row(
                        plan.rivals.get(i),
                        plan,
                        Optional.empty(),
                        new Execution(plan.root, Trace.none()).cutShort(failure)));
                failures.add(failure);
            }
        }
        return new Judgement(
                plan.root,
                plan.year,
                plan.goal,
                List.copyOf(rows),
                failures.stream().findFirst());
    }

    private record Plan(Root root, int year, Stops goal, List<Written> rivals) {}

    private Plan read(Call call) {
        Cursor in = call.in();
        Root root = Expressions.radicand(in, call.scope());
        OptionReader options = call.options(name());
        OptionReader.Slot<Integer> year = options.count("year", -FURTHEST_YEAR);
        StopOptions stops = new StopOptions(options);
        options.read();
        List<Written> rivals = call.session().strategies().readRivals(in, call.scope());
        in.expectEnd();
        return new Plan(root, year.or(DEFAULT_YEAR), stops.orDefault(), rivals);
    }

    private static Row measure(Written rival, Plan plan) {
        Strategy strategy = rival.strategy().withDefault(plan.goal);
        Outcome outcome = new Execution(plan.root, Trace.none())
                .within(Long.MAX_VALUE, MOST_LABOUR)
                .run(strategy);
        return row(rival, plan, Optional.of(Generality.of(strategy)), outcome);
    }

    private static Row row(Written rival, Plan plan, Optional<Fraction> general, Outcome outcome) {
        return new Row(rival, Period.of(rival.strategy(), plan.root.radicand(), plan.year), general, outcome);
    }
}
