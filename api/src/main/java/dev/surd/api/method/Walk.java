package dev.surd.api.method;

import static java.math.BigInteger.ZERO;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.limit.LimitException.Kind;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** One run in progress: it places what the method proposes, and decides when to stop. */
final class Walk {
    private static final long MOST_STEPS = 1L << 62;

    /** Where a step, or a leap, would leave the run. */
    private record Landing(long number, Step step, Enclosure enclosure, boolean tooFar, Optional<Stopped> stop) {
        boolean ends() {
            return tooFar || stop.isPresent();
        }
    }

    private final GuardedMethod method;
    private final Root root;
    private final Stops stops;
    private final Predicate<PlacedStep> watcher;
    private final ImmutableRun.Builder run = ImmutableRun.builder();
    private Optional<Side> onlySide = Optional.empty();
    private Optional<Labour> labour = Optional.of(Labour.NONE);
    private Enclosure enclosure;
    private long taken;

    Walk(GuardedMethod method, Stops stops, Predicate<PlacedStep> watcher) {
        this.method = method;
        this.root = method.request().root();
        this.stops = stops;
        this.watcher = watcher;
        this.enclosure = method.request().enclosure();
    }

    Run run(BooleanSupplier mayLeap) {
        try {
            run.stopped(enclosure.isExact() ? Stopped.GOAL : advance(mayLeap));
        } catch (LimitException e) {
            run.stopped(Stopped.LIMIT).problem(e);
        } catch (OutOfMemoryError e) {
            run.stopped(Stopped.LIMIT).problem(new LimitException(Kind.MEMORY, "the memory ran out"));
        } catch (PluginException e) {
            run.stopped(Stopped.FAILED).problem(e);
        }
        return run.enclosure(enclosure)
                .steps(taken)
                .onlySide(onlySide)
                .labour(labour)
                .build();
    }

    private Stopped advance(BooleanSupplier mayLeap) {
        onlySide = method.onlySide();
        if (method.isSingleStep()) {
            Step only = method.next();
            return only.isEnd() ? finish(only) : take(land(1, only)).orElse(Stopped.FINISHED);
        }
        return stopAt(0, List.of(), enclosure).orElseGet(() -> walk(mayLeap));
    }

    private Stopped walk(BooleanSupplier mayLeap) {
        boolean declined = false;
        while (true) {
            Budget.checkpoint();
            if (!declined && mayLeap.getAsBoolean()) {
                Optional<Stopped> landed = leap();
                if (landed.isPresent()) {
                    return landed.get();
                }
                declined = true;
            }
            Step step = method.next();
            if (step.isEnd()) {
                return finish(step);
            }
            Landing landing = land(taken + 1, step);
            Optional<Stopped> stop = landing.tooFar ? Optional.of(Stopped.GOAL) : take(landing);
            if (stop.isPresent()) {
                return stop.get();
            }
        }
    }

    /**
     * Finds the first step that meets a stop: by ever longer leaps until one does, then by halving the gap. Nothing
     * if the method declines, so that the run walks.
     */
    private Optional<Stopped> leap() {
        long last = Math.min(stops.steps().orElse(MOST_STEPS), MOST_STEPS);
        boolean stepsAlone = stops.equals(Stops.afterSteps(last));
        Enclosure walked = enclosure;
        long walkedSteps = taken;
        Landing ending = null;
        while (ending == null || (!stepsAlone && ending.number > taken + 1)) {
            Budget.checkpoint();
            if (taken == MOST_STEPS) {
                throw new LimitException(
                        Kind.STEPS, "the run needs more than 2^62 steps, which is all that can be counted");
            }
            long further = stepsAlone && taken >= last / 256 ? last : Math.min(last, 2 * taken + 1);
            long number = ending == null ? further : taken + (ending.number - taken) / 2;
            Optional<Step> step = method.leap(number);
            if (step.isEmpty()) {
                enclosure = walked;
                taken = walkedSteps;
                return Optional.empty();
            }
            Landing landing = land(number, step.get());
            if (landing.ends()) {
                ending = landing;
            } else {
                moveTo(landing, Optional.empty());
            }
        }
        if (ending.tooFar) {
            return Optional.of(Stopped.GOAL);
        }
        moveTo(ending, Optional.empty());
        return ending.stop;
    }

    private Landing land(long number, Step step) {
        Enclosure next = enclosure;
        boolean tooFar = false;
        for (Fraction value : step.values()) {
            next = root.tighten(next, value);
            tooFar |= stops.maxDenominator()
                    .filter(most -> value.denominator().compareTo(most) > 0)
                    .isPresent();
        }
        return new Landing(number, step, next, tooFar, stopAt(number, step.values(), next));
    }

    private void moveTo(Landing landing, Optional<Labour> spent) {
        enclosure = landing.enclosure;
        taken = landing.number;
        labour = spent;
    }

    private Optional<Stopped> take(Landing landing) {
        moveTo(landing, method.request().tally().labour());
        List<Fraction> values = landing.step.values();
        boolean callerStops = watcher.test(ImmutablePlacedStep.builder()
                .number(taken)
                .found(
                        values.size() == 1
                                ? values
                                : values.stream().sorted().distinct().toList())
                .enclosure(enclosure)
                .working(landing.step.working())
                .labour(labour)
                .build());
        return callerStops && landing.stop.isEmpty() ? Optional.of(Stopped.GOAL) : landing.stop;
    }

    private Stopped finish(Step end) {
        run.reason(end.working());
        labour = method.request().tally().labour().or(() -> taken == 0 ? labour : Optional.empty());
        return Stopped.FINISHED;
    }

    private Optional<Stopped> stopAt(long number, List<Fraction> found, Enclosure reached) {
        if (stops.until().isPresent()) {
            Fraction wanted = stops.until().get();
            if (found.contains(wanted) || reached.hasEnd(wanted)) {
                return Optional.of(Stopped.GOAL);
            }
            if (!reached.contains(wanted)) {
                return Optional.of(Stopped.PASSED);
            }
        }
        boolean met = reached.isExact()
                || number >= stops.steps().orElse(Long.MAX_VALUE)
                || (stops.digits().isPresent() && proves(reached, stops.digits().getAsInt()));
        return met ? Optional.of(Stopped.GOAL) : Optional.empty();
    }

    /** A run that improves one side only is judged by how far that side is from the root. */
    private boolean proves(Enclosure reached, int digits) {
        Budget.requireBits(3L * digits / 2);
        if (onlySide.isEmpty()) {
            return reached.proves(digits);
        }
        Fraction lower = reached.lower().signum() > 0
                ? reached.lower()
                : root.defaultEnclosure().lower();
        Fraction unit = lower.min(Fraction.ONE);
        Side side = onlySide.get();
        Fraction end = side == Side.LOWER ? reached.lower() : reached.upper();
        // Move the end inwards by unit/10ᵈ, and see whether it crosses the root.
        BigInteger scale = Integers.multiply(unit.denominator(), Decimals.powerOfTen(digits));
        BigInteger shift = Integers.multiply(unit.numerator(), end.denominator());
        BigInteger top = Integers.multiply(end.numerator(), scale).add(side == Side.LOWER ? shift : shift.negate());
        BigInteger bottom = Integers.multiply(end.denominator(), scale);
        int comparison = Integers.multiply(root.radicand().denominator(), Integers.square(top.max(ZERO)))
                .compareTo(Integers.multiply(root.radicand().numerator(), Integers.square(bottom)));
        return Side.of(comparison) == side.opposite();
    }
}
