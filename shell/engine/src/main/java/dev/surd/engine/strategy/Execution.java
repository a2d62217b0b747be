package dev.surd.engine.strategy;

import dev.surd.api.method.Labour;
import dev.surd.api.method.PlacedStep;
import dev.surd.api.method.Run;
import dev.surd.api.method.Runner;
import dev.surd.api.method.Stopped;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.Outcome;
import dev.surd.engine.syntax.Keyword;
import dev.surd.engine.value.ImmutableOutcome;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One run of a strategy on a root. Another thread may ask how far it has come. */
public final class Execution {
    private final Root root;
    private final Trace trace;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean leaping;
    private long mostSteps = Long.MAX_VALUE;
    private long mostLabour = Long.MAX_VALUE;
    private long stepsBefore;
    private Optional<Labour> labourBefore = Optional.of(Labour.NONE);
    private Optional<Failure> failure = Optional.empty();
    private volatile Enclosure latest;
    private volatile long steps;

    private record Reached(Enclosure enclosure, Stopped stopped) {}

    public Execution(Root root, Trace trace) {
        this.root = root;
        this.trace = trace;
        this.latest = root.defaultEnclosure();
    }

    /** Lets each stage leap where its method can, once the trace has no more room. */
    public Execution leaping() {
        leaping = true;
        return this;
    }

    /** Cuts the run off once it has passed either of these. */
    public Execution within(long steps, long labour) {
        mostSteps = steps;
        mostLabour = labour;
        return this;
    }

    public Outcome run(Plan strategy) {
        strategy.stages().forEach(stage -> stage.start().requireFits(root));
        Reached reached = run(strategy, root.defaultEnclosure());
        return ImmutableOutcome.of(
                reached.enclosure, steps, reached.stopped, labourBefore, List.copyOf(notes), failure, trace.entries());
    }

    /** The outcome of a run that had to be left behind. */
    public Outcome cutShort(Failure cause) {
        Stopped stopped = cause.kind() == Failure.Kind.LIMIT ? Stopped.LIMIT : Stopped.FAILED;
        return ImmutableOutcome.of(
                latest, steps, stopped, Optional.empty(), List.of(), Optional.of(cause), trace.entries());
    }

    public long steps() {
        return steps;
    }

    private Reached run(Plan strategy, Enclosure start) {
        if (strategy instanceof Plan.Stage stage) {
            return stage(stage, start);
        }
        return strategy instanceof Plan.Chain chain ? chain(chain, start) : both(strategy.parts(), start);
    }

    private Reached chain(Plan.Chain chain, Enclosure start) {
        Reached reached = new Reached(start, Stopped.GOAL);
        for (Plan part : chain.parts()) {
            reached = run(part, reached.enclosure);
            if (failure.isPresent() || reached.enclosure.isExact()) {
                return reached;
            }
        }
        if (chain.keep().isEmpty()) {
            return reached;
        }
        if (start.isExact()) {
            return new Reached(start, reached.stopped);
        }
        Enclosure ends = reached.enclosure;
        return new Reached(
                chain.keep().get() == Side.LOWER
                        ? Enclosure.of(ends.lower(), start.upper())
                        : Enclosure.of(start.lower(), ends.upper()),
                reached.stopped);
    }

    /** Stopped is declared from the best ending to the worst, and the worst stands for them all. */
    private Reached both(List<Plan> parts, Enclosure start) {
        Reached all = run(parts.get(0), start);
        for (int i = 1; i < parts.size() && failure.isEmpty(); i++) {
            Reached next = run(parts.get(i), start);
            all = new Reached(
                    Enclosure.of(
                            all.enclosure.lower().max(next.enclosure.lower()),
                            all.enclosure.upper().min(next.enclosure.upper())),
                    Collections.max(List.of(all.stopped, next.stopped)));
        }
        return all;
    }

    private Reached stage(Plan.Stage stage, Enclosure soFar) {
        String id = stage.method().id();
        Enclosure start = stage.start().enclosure(root, soFar);
        trace.add(ImmutableOutcome.Entry.of(steps, id, List.of(), start, stage.text(), labourBefore));
        Runner runner = stage.runner(root, start)
                .maxLabour(
                        mostLabour - labourBefore.map(Labour::digitOperations).orElse(0L))
                .onStep(step -> record(id, step))
                .stopWhen(step -> steps > mostSteps);
        Run run = runner.leapingWhen(() -> leaping && trace.isSpent()).run();
        steps = stepsBefore + Math.min(run.steps(), Long.MAX_VALUE - stepsBefore);
        stepsBefore = steps;
        labourBefore = plus(run.labour());
        failure = run.problem().map(Failure::from);
        if (steps > mostSteps) {
            failure = Optional.of(Failure.limit("it takes more than " + mostSteps + " steps"));
        }
        run.onlySide().ifPresent(side -> notes.add(id + " improves the " + Keyword.of(side) + " bound only"));
        run.reason().ifPresent(reason -> notes.add(id + " ends: " + reason));
        if (run.stopped() == Stopped.PASSED) {
            notes.add(Working.of(
                            "{} passes {} without finding it",
                            id,
                            stage.stops().until().orElseThrow())
                    .toString());
        }
        return new Reached(run.enclosure(), steps > mostSteps ? Stopped.LIMIT : run.stopped());
    }

    private void record(String method, PlacedStep step) {
        latest = step.enclosure();
        steps = stepsBefore + step.number();
        trace.add(ImmutableOutcome.Entry.of(
                steps, method, step.found(), step.enclosure(), step.working(), plus(step.labour())));
    }

    private Optional<Labour> plus(Optional<Labour> more) {
        return labourBefore.flatMap(before -> before.equals(Labour.NONE) ? more : more.map(before::plus));
    }
}
