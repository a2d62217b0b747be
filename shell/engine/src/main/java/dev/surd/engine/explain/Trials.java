package dev.surd.engine.explain;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.limit.Budget;
import dev.surd.api.method.Options;
import dev.surd.api.method.PlacedStep;
import dev.surd.api.method.PluginException;
import dev.surd.api.method.Run;
import dev.surd.api.method.Runner;
import dev.surd.api.method.Stopped;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.result.Failure;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Runs moves for one inquiry, each once, and no further than it could matter. Every cap is on steps, labour or size
 * and none on time, so an inquiry has the same answer on every machine.
 */
final class Trials {
    /** For a method as it stands; for one with a start or options; and for a later stage. */
    static final int PLAIN_STEPS = 5000;

    static final int VARIANT_STEPS = 64;
    static final int LATER_STEPS = 32;

    private record Key(Move move, Enclosure from) {}

    private final Root root;
    private final List<Fraction> values;
    private final BigInteger largestDenominator;
    private final long length;
    private final Map<Key, List<PlacedStep>> done = new HashMap<>();
    private final Map<String, Failure> faults = new TreeMap<>();

    Trials(Root root, List<Fraction> values) {
        this.root = root;
        this.values = values;
        this.largestDenominator = values.stream()
                .map(Fraction::denominator)
                .reduce(ONE, BigInteger::max)
                .shiftLeft(1);
        this.length = Stream.concat(values.stream(), Stream.of(root.radicand()))
                .mapToLong(x -> (long) Decimals.length(x.numerator()) + Decimals.length(x.denominator()))
                .max()
                .orElseThrow();
    }

    /** The methods that broke their contract, by id. They are tried no more. */
    Map<String, Failure> faults() {
        return faults;
    }

    List<Options> offers(LoadedMethod method, Fraction value) {
        try {
            return method.offers(root, value);
        } catch (PluginException e) {
            faults.putIfAbsent(method.id(), Failure.from(e));
            return List.of();
        }
    }

    List<PlacedStep> steps(Move move, Route from) {
        Key key = new Key(move, from.enclosure());
        List<PlacedStep> steps = done.get(key);
        if (steps == null) {
            boolean plain = move.freedom() == 0 && from.enclosure().equals(root.defaultEnclosure());
            steps = run(key, plain ? PLAIN_STEPS : from.stages().isEmpty() ? VARIANT_STEPS : LATER_STEPS);
            done.put(key, steps);
        }
        return steps;
    }

    private List<PlacedStep> run(Key key, int mostSteps) {
        Budget.checkpoint();
        String id = key.move.method().id();
        if (faults.containsKey(id)) {
            return List.of();
        }
        List<PlacedStep> steps = new ArrayList<>();
        Runner runner = key.move
                .stage(mostSteps)
                .runner(root, key.move.start().enclosure(root, key.from))
                .maxLabour(mostSteps * (100 + 4 * length * length))
                .onStep(steps::add)
                .stopWhen(step -> isPast(step) && steps.size() > 1 && isPast(steps.get(steps.size() - 2)));
        Budget budget = Budget.current();
        Run run = budget.withDigits((int) Math.min(budget.digits(), 40 + 8 * length))
                .call(runner::run);
        if (run.stopped() == Stopped.FAILED) {
            faults.put(id, Failure.from(run.problem().orElseThrow()));
        }
        return steps;
    }

    /** Its values are finer than any look-alike, and no claimed value is still ahead on their sides. */
    private boolean isPast(PlacedStep step) {
        if (step.found().stream().anyMatch(found -> found.denominator().compareTo(largestDenominator) <= 0)) {
            return false;
        }
        Enclosure enclosure = step.enclosure();
        return values.stream().noneMatch(value -> enclosure.contains(value) && !enclosure.hasEnd(value));
    }
}
