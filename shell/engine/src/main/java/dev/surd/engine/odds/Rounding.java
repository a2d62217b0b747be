package dev.surd.engine.odds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A habit that needs nothing but the true root. A slip keeps its unit, if it has one. */
record Rounding(Weight prior, String words, Optional<Unit> unit, ToDoubleFunction<Sample> chance) {
    private static final Weight TO_A_UNIT = Weight.of(52, 80);
    private static final Weight ROUGHLY = Weight.of(8, 80);
    private static final Weight TO_A_CLOSE_FRACTION = Weight.of(15, 80);
    private static final Weight TO_UNIT_FRACTIONS = Weight.of(5, 80);

    /** All those that could have given values of this work. The priors add up to at most 1. */
    static List<Rounding> fitting(List<Sample> work) {
        List<Rounding> habits = new ArrayList<>();
        for (Unit unit : Stream.concat(Units.fitting(work).stream(), Units.ofOtherBases(work).stream())
                .toList()) {
            for (Mode mode : Mode.values()) {
                habits.add(new Rounding(
                        TO_A_UNIT.times(unit.prior()).times(Mode.PRIOR),
                        unit.words() + ", " + mode.words,
                        Optional.of(unit),
                        sample -> mode.chance(sample.gap, sample.multiplesIn(unit))));
            }
            if (unit instanceof Unit.Fixed) {
                habits.addAll(RoughRoots.fitting(work, unit, ROUGHLY.times(unit.prior())));
            }
        }
        habits.addAll(CloseFractions.fitting(work, TO_A_CLOSE_FRACTION));
        habits.addAll(UnitFractionSums.all(TO_UNIT_FRACTIONS));
        return habits;
    }
}
