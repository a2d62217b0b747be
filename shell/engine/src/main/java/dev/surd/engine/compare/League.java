package dev.surd.engine.compare;

import dev.surd.api.limit.Budget;
import dev.surd.api.method.Labour;
import dev.surd.api.method.Stopped;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Root;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.Outcome;
import dev.surd.engine.strategy.Written;
import dev.surd.engine.work.Jobs;
import dev.surd.engine.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Several strategies on every root of a range, with one goal.
 *
 * @param failure a plugin's fault, or the end of the whole budget
 */
public record League(Range range, List<Root> roots, Stops goal, List<Row> rows, Optional<Failure> failure) {
    // The limits on one run: far beyond any hand, and yet a hopeless run soon ends.
    public static final int MOST_STEPS = 10_000;
    public static final int MOST_LABOUR = 100_000_000;
    public static final int MOST_DIGITS = 20_000;

    private static final Trial TRIAL = new Trial(MOST_STEPS, MOST_LABOUR, MOST_DIGITS);

    /** One strategy on one root. */
    public record Run(Root root, boolean reached, long steps, Optional<Long> labour) {
        /** The labour of a run that fell short says nothing of what the goal would take. */
        static Run of(Root root, Outcome outcome) {
            boolean reached = outcome.stopped() == Stopped.GOAL;
            return new Run(
                    root,
                    reached,
                    outcome.steps(),
                    outcome.labour().filter(unused -> reached).map(Labour::digitOperations));
        }
    }

    /** The first root on which a strategy fell short, and how. */
    public record Miss(Root root, Outcome outcome) {}

    /**
     * One strategy on the range.
     *
     * @param runs in the order of the roots, up to the one at which it was {@code cutShort}
     */
    public record Row(Written strategy, List<Run> runs, Optional<Miss> firstMiss, Optional<Failure> cutShort) {
        public boolean ownStop() {
            return Race.hasOwnStop(strategy);
        }

        public long reached() {
            return runs.stream().filter(Run::reached).count();
        }

        /** Of two middle values, the lower. */
        public Optional<Long> medianLabour() {
            List<Long> labours =
                    runs.stream().flatMap(run -> run.labour.stream()).sorted().toList();
            return labours.stream().skip(Math.max(0, labours.size() - 1) / 2).findFirst();
        }

        /** The first of the runs that took the most labour. */
        public Optional<Run> worst() {
            return runs.stream()
                    .filter(run -> run.labour.isPresent())
                    .max(Comparator.comparing(run -> run.labour.orElseThrow()));
        }

        private Optional<Long> labourAt(int index) {
            return index < runs.size() ? runs.get(index).labour : Optional.empty();
        }
    }

    /** On how many roots a strategy reached the goal with a labour that no other is known to have beaten. */
    public long leastLabour(Row row) {
        return IntStream.range(0, row.runs.size())
                .filter(i -> row.labourAt(i)
                        .filter(own -> rows.stream()
                                .allMatch(other -> other.labourAt(i).orElse(own) >= own))
                        .isPresent())
                .count();
    }

    /** The strategies run at once. {@code limit} gives each its part of the current budget, for the whole range. */
    public static League of(
            Range range, Stops goal, List<Written> rivals, UnaryOperator<Budget> limit, Progress progress) {
        Race.requireFew(rivals);
        List<Root> roots = range.roots();
        if (roots.isEmpty()) {
            throw Failure.input("every number of this range is a " + range.power() + ", so there is no root to seek");
        }
        AtomicInteger done = new AtomicInteger();
        progress.report(done::get, roots.size() * rivals.size());
        List<Row> rows = new Jobs(rivals.size(), limit, new Progress())
                .map(
                        rivals.stream().map(Lane::new).toList(),
                        lane -> lane.run(roots, goal, done),
                        (lane, failure) -> lane.row(Optional.of(failure)));
        Stream<Failure> failures = rows.stream().flatMap(row -> row.cutShort.stream());
        return new League(range, roots, goal, rows, Race.gravest(failures));
    }

    /** A strategy's runs so far, which outlast a thread that is left behind. */
    private static final class Lane {
        private final Written rival;
        private final Queue<Run> runs = new ConcurrentLinkedQueue<>();
        private volatile Optional<Miss> firstMiss = Optional.empty();

        Lane(Written rival) {
            this.rival = rival;
        }

        Row run(List<Root> roots, Stops goal, AtomicInteger done) {
            for (Root root : roots) {
                Outcome outcome = TRIAL.run(rival.plan().withDefault(goal), root);
                if (outcome.stopped() != Stopped.GOAL) {
                    // Running out of time says nothing of this root, and a broken plugin is not asked again.
                    Budget.checkpoint();
                    if (outcome.failure().map(Failure::kind).equals(Optional.of(Failure.Kind.PLUGIN))) {
                        return row(outcome.failure());
                    }
                    firstMiss = Optional.of(firstMiss.orElse(new Miss(root, outcome)));
                }
                runs.add(Run.of(root, outcome));
                done.incrementAndGet();
            }
            return row(Optional.empty());
        }

        Row row(Optional<Failure> cutShort) {
            return new Row(rival, List.copyOf(runs), firstMiss, cutShort);
        }
    }
}
