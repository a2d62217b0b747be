package dev.surd.engine.odds;

import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The weight of a work if its values hold no trace of how the roots were got. Every procedure is set against this. */
public final class RoundingAlone {
    private static final Weight HALF = Weight.of(1, 2);
    private static final Weight ONE_HABIT = Weight.of(4, 5);
    private static final Weight NO_HABIT = Weight.of(1, 5);

    /** 26 5/6 is 26;50, but a text that does not write base 60 is said to use it only if nothing else comes near. */
    private static final Weight FOREIGN_BASE = Weight.of(1, 100);

    private final List<Sample> work;
    private final int[] everyRow;

    /** The chance of each value if it was scattered, or rounded in a way of its own. */
    private final List<Weight> strays;

    private final Map<Optional<Unit>, Likelihood> likelihoods = new HashMap<>();
    private final Weight weight;
    private Weight ofHabits = Weight.NONE;
    private Fit named = Fit.NONE;
    private Weight mostWeight = Weight.NONE;
    private ToDoubleFunction<Sample> likeliest = sample -> 0;

    /** The values must be distinct: one that a work repeats counts once. */
    public RoundingAlone(List<Sample> work) {
        this.work = work;
        this.everyRow = IntStream.range(0, work.size()).toArray();
        this.strays = work.stream().map(RoundingAlone::stray).toList();
        Rounding.fitting(work).forEach(this::weigh);
        Weight noHabit = NO_HABIT.times(strays.stream().reduce(Weight.ONE, Weight::times));
        this.weight = ofHabits.plus(noHabit);
        if (work.size() > 2 && noHabit.compareTo(ofHabits) > 0) {
            named = Fit.NONE;
        }
    }

    private void weigh(Rounding habit) {
        Budget.checkpoint();
        double[] chances = work.stream().mapToDouble(habit.chance()).toArray();
        Weight weighed =
                ONE_HABIT.times(habit.prior()).times(likelihood(habit.unit()).of(everyRow, chances));
        ofHabits = ofHabits.plus(weighed);
        boolean foreign = habit.unit().filter(unit -> unit.base() == 60).isPresent()
                && work.stream().noneMatch(sample -> sample.inSixties);
        named = named.plus(
                foreign ? weighed.times(FOREIGN_BASE) : weighed,
                habit::words,
                everyRow,
                chances,
                (work.size() + 1) / 2);
        if (weighed.compareTo(mostWeight) > 0) {
            mostWeight = weighed;
            likeliest = habit.chance();
        }
    }

    private static Weight stray(Sample sample) {
        return Scatter.of(sample).plus(Weight.of(roundedAnyhow(sample))).times(HALF);
    }

    private static double roundedAnyhow(Sample sample) {
        double sum = 0;
        for (Rounding habit : Rounding.fitting(List.of(sample))) {
            double chance = habit.chance().applyAsDouble(sample);
            sum += chance > 0 ? chance * habit.prior().linear() : 0;
        }
        return sum;
    }

    /** A slip is a stray value; but half of them keep the work's unit, if it has one, and are some units out. */
    Likelihood likelihood(Optional<Unit> unit) {
        return likelihoods.computeIfAbsent(
                unit,
                unused -> new Likelihood(IntStream.of(everyRow)
                        .mapToObj(row -> unit.map(kept -> slip(work.get(row), kept)
                                        .plus(strays.get(row))
                                        .times(HALF))
                                .orElse(strays.get(row)))
                        .toList()));
    }

    private static Weight slip(Sample sample, Unit unit) {
        return Weight.of(Scatter.inUnit(sample, unit));
    }

    public List<Sample> work() {
        return work;
    }

    public Weight weight() {
        return weight;
    }

    /** The way of rounding that fits best, unless no one way gives half of the values. */
    public Optional<Fit.Habit> habit() {
        return named.best();
    }

    /** How many of these values the work would be expected to have, had it been rounded in the way that fits best. */
    public Fraction expected(Collection<Sample> values) {
        return Fraction.of(
                Math.round(100 * values.stream().mapToDouble(likeliest).sum()), 100);
    }
}
