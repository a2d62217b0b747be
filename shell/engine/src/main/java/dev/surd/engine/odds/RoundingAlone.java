package dev.surd.engine.odds;

import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The weight of a work if its values hold no trace of how the roots were got. Every procedure is set against this. */
public final class RoundingAlone {
    private static final Weight ONE_HABIT = Weight.of(4, 5);
    private static final Weight NO_HABIT = Weight.of(1, 5);

    /** 26 5/6 is 26;50, but a text that does not write base 60 is said to use it only if nothing else comes near. */
    private static final Weight FOREIGN_BASE = Weight.of(1, 100);

    private record Weighed(Rounding habit, Weight weight, int valuesGiven) {}

    private final List<Sample> work;
    private final List<Unit> units;
    private final Slips slips;
    private final Weight weight;
    private final Rounding likeliest;
    private final Optional<Fit.Habit> named;

    /** The values must be distinct: one that a work repeats counts once. */
    public RoundingAlone(List<Sample> work) {
        this.work = work;
        this.units = Units.fitting(work);
        this.slips = new Slips(work);
        List<Weighed> habits =
                Rounding.fitting(work, units).stream().map(this::weigh).toList();
        Weight oneHabit = habits.stream().map(Weighed::weight).reduce(Weight.NONE, Weight::plus);
        Weight noHabit = NO_HABIT.times(slips.allStray());
        this.weight = oneHabit.plus(noHabit);
        this.likeliest = Collections.max(habits, Comparator.comparing(Weighed::weight)).habit;
        this.named = work.size() > 2 && noHabit.compareTo(oneHabit) > 0 ? Optional.empty() : toName(habits);
    }

    private Weighed weigh(Rounding habit) {
        Budget.checkpoint();
        Chances chances = chances(habit);
        Weight likelihood = slips.keeping(habit.unit()).of(chances);
        return new Weighed(habit, ONE_HABIT.times(habit.prior()).times(likelihood), chances.size());
    }

    private Chances chances(Rounding habit) {
        return Chances.ofEachRow(work.size(), row -> habit.chance().applyAsDouble(work.get(row)));
    }

    private Optional<Fit.Habit> toName(List<Weighed> habits) {
        Weight sixties = work.stream().anyMatch(sample -> sample.inSixties) ? Weight.ONE : FOREIGN_BASE;
        return habits.stream()
                .filter(one -> 2 * one.valuesGiven >= work.size())
                .max(Comparator.comparing(one -> one.habit.isInSixties() ? one.weight.times(sixties) : one.weight))
                .map(best -> new Fit.Habit(
                        best.weight, best.habit.words(), chances(best.habit).rows()));
    }

    public List<Sample> work() {
        return work;
    }

    List<Unit> units() {
        return units;
    }

    Slips slips() {
        return slips;
    }

    public Weight weight() {
        return weight;
    }

    /** The way of rounding that fits best, unless no one way gives half of the values. */
    public Optional<Fit.Habit> habit() {
        return named;
    }

    /** How many of these values the work would be expected to have, had it been rounded in the way that fits best. */
    public Fraction expected(Collection<Sample> values) {
        return Fraction.of(
                Math.round(100 * values.stream().mapToDouble(likeliest.chance()).sum()), 100);
    }
}
