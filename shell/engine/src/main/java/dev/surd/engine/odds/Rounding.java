package dev.surd.engine.odds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A habit that needs nothing but the true root. A slip keeps its unit, if it has one. */
record Rounding(Weight prior, String words, Optional<Unit> unit, ToDoubleFunction<Sample> chance) {
    private static final Weight TO_A_UNIT = Weight.of(65, 100);
    private static final Weight ROUGHLY_TO_A_UNIT = Weight.of(10, 100);
    private static final Weight TO_A_CLOSE_FRACTION = Weight.of(19, 100);
    private static final Weight TO_UNIT_FRACTIONS = Weight.of(6, 100);

    /** All those that could have given values of this work, from its {@link Units#fitting}. The priors add up to at most 1. */
    static List<Rounding> fitting(List<Sample> work, List<Unit> usual) {
        List<Unit> units = new ArrayList<>(usual);
        units.addAll(Units.ofMeasures(work));
        List<Rounding> habits = new ArrayList<>();
        for (Unit unit : units) {
            for (Mode mode : Mode.values()) {
                habits.add(to(
                        unit,
                        TO_A_UNIT.times(Mode.PRIOR),
                        mode.words,
                        sample -> mode.chance(sample.gap, sample.multiplesIn(unit))));
            }
            habits.addAll(RoughRoots.fitting(work, unit, ROUGHLY_TO_A_UNIT));
        }
        habits.addAll(CloseFractions.fitting(work, TO_A_CLOSE_FRACTION));
        habits.addAll(UnitFractionSums.all(TO_UNIT_FRACTIONS));
        return habits;
    }

    static Rounding to(Unit unit, Weight prior, String how, ToDoubleFunction<Sample> chance) {
        return new Rounding(prior.times(unit.prior()), unit.words() + ", " + how, Optional.of(unit), chance);
    }

    boolean isInSixties() {
        return unit.isPresent() && unit.get().base() == 60;
    }
}
