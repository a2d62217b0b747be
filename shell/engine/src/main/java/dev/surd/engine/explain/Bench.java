package dev.surd.engine.explain;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.method.PlacedStep;
import dev.surd.api.method.PluginException;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.result.Failure;
import dev.surd.engine.strategy.Opening;
import dev.surd.engine.strategy.Plan;
import dev.surd.engine.strategy.Start;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs moves on one root, each once, and no further than it could matter. Every cap is on steps, labour or size and
 * none on time, so an inquiry has the same answer on every machine.
 */
final class Bench {
    /** For a method as it stands; for one with a start, an option or a scale; and for any other. */
    static final int PLAIN_STEPS = 5000;

    static final int VARIED_STEPS = 64;
    static final int LATER_STEPS = 16;

    /** A method that may end by rounding takes this many steps even if they have left the value behind. */
    private static final int STEPS_TO_ROUND = 8;

    /** A run gets more labour than this only if it has come to long numbers. One that has not is merely slow. */
    private static final long PLAIN_LABOUR = 200_000;

    private static final long VARIED_LABOUR = 10_000;

    /** Lowest terms can shrink a denominator, but seldom by this many bits. */
    private static final int SPARE_BITS = 4;

    private record Key(Plan.Stage stage, Enclosure from, Optional<Fraction> inHand) {}

    private final Root root;
    private final List<Fraction> values;
    private final BigInteger finest;
    private final long length;
    private final Map<Key, List<PlacedStep>> done = new HashMap<>();
    private final Map<String, Failure> faults;

    /** {@code faults} collects the methods that break their contract, by id. They are tried no more. */
    Bench(Root root, List<Fraction> values, Map<String, Failure> faults) {
        this.root = root;
        this.values = values;
        this.faults = faults;
        this.finest = values.stream().map(Fraction::denominator).reduce(BigInteger.ONE, BigInteger::max);
        this.length = Stream.concat(values.stream(), Stream.of(root.radicand()))
                .mapToLong(x -> (long) Decimals.length(x.numerator()) + Decimals.length(x.denominator()))
                .max()
                .orElseThrow();
    }

    /** {@code horizon} is a denominator up to which the values of a move from the default start are all wanted. */
    Trial run(Move move, BigInteger horizon) {
        int mostSteps =
                move.isPlain() ? PLAIN_STEPS : move.stage().habit().keep().isPresent() ? LATER_STEPS : VARIED_STEPS;
        Key key = new Key(move.stage(), root.defaultEnclosure(), Optional.empty());
        return Trial.first(
                move,
                steps(
                        key,
                        mostSteps,
                        move.way().role() == Way.Role.BASIC ? STEPS_TO_ROUND : 0,
                        move.keepsTheDefaultStart() ? finest.max(horizon) : finest));
    }

    Trial run(Trial lead, Move move) {
        PlacedStep last = lead.last();
        Optional<Fraction> inHand =
                Optional.of(last.value()).filter(x -> move.stage().start() instanceof Start.Last);
        boolean canStart = !last.enclosure().isExact() && last.value().signum() > 0;
        return lead.then(
                move,
                canStart ? steps(new Key(move.stage(), last.enclosure(), inHand), LATER_STEPS, 0, finest) : List.of());
    }

    private List<PlacedStep> steps(Key key, int mostSteps, int leastSteps, BigInteger horizon) {
        List<PlacedStep> steps = done.get(key);
        if (steps != null) {
            return steps;
        }
        Budget.checkpoint();
        steps = new ArrayList<>();
        long labour = mostSteps == PLAIN_STEPS ? PLAIN_LABOUR : VARIED_LABOUR;
        if (attempt(key, mostSteps, leastSteps, horizon, labour, steps) && isLong(steps)) {
            steps.clear();
            attempt(
                    key,
                    mostSteps,
                    leastSteps,
                    horizon,
                    labour + mostSteps * 4L * length * length * root.degree(),
                    steps);
        }
        done.put(key, steps);
        return steps;
    }

    /** Says whether the run met its cap on labour. */
    private boolean attempt(
            Key key, int mostSteps, int leastSteps, BigInteger horizon, long labour, List<PlacedStep> steps) {
        String id = key.stage.method().id();
        if (faults.containsKey(id)) {
            return false;
        }
        Budget budget = Budget.current();
        long digits = (20 + 4 * (length + Decimals.length(horizon))) * root.degree();
        Optional<RuntimeException> problem;
        try {
            problem = budget.withDigits((int) Math.min(budget.digits(), digits))
                    .call(() -> new Opening(
                                    key.stage.withStops(Stops.afterSteps(mostSteps)), root, key.from, key.inHand)
                            .runner()
                            .maxLabour(labour)
                            .onStep(steps::add)
                            .stopWhen(step -> steps.size() >= leastSteps && isPast(step, horizon))
                            .run()
                            .problem());
        } catch (Failure | LimitException cannotStart) {
            return false;
        }
        problem.filter(PluginException.class::isInstance).ifPresent(fault -> faults.put(id, Failure.from(fault)));
        return problem.orElse(null) instanceof LimitException limit && limit.kind() == LimitException.Kind.LABOUR;
    }

    private boolean isLong(List<PlacedStep> steps) {
        Enclosure reached = steps.isEmpty()
                ? root.defaultEnclosure()
                : steps.get(steps.size() - 1).enclosure();
        return Math.max(
                        reached.lower().numerator().bitLength(),
                        reached.upper().numerator().bitLength())
                > Integer.SIZE;
    }

    /** Its values are finer than the horizon: by far, or with no value in question still ahead on their sides. */
    private boolean isPast(PlacedStep step, BigInteger horizon) {
        int spare = Integer.MAX_VALUE;
        for (Fraction found : step.found()) {
            spare = Math.min(spare, found.denominator().bitLength() - horizon.bitLength());
        }
        Enclosure enclosure = step.enclosure();
        return spare > SPARE_BITS
                || (spare > 1
                        && values.stream().noneMatch(value -> enclosure.contains(value) && !enclosure.hasEnd(value)));
    }

    /** Whether a stage after this trial could still come to a value in question. */
    boolean canLead(Trial trial) {
        return !isPast(trial.last(), finest);
    }
}
