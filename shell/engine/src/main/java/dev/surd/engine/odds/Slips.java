package dev.surd.engine.odds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The chances of a work's values as slips. If slips were too costly, any method that hit one by luck would win. */
final class Slips {
    private final List<Sample> work;

    /** Each value scattered, or else rounded in a way of its own. */
    private final List<Weight> strays;

    private final Map<Optional<Unit>, Likelihood> byUnit = new HashMap<>();

    Slips(List<Sample> work) {
        this.work = work;
        this.strays = work.stream().map(Slips::stray).toList();
    }

    private static Weight stray(Sample sample) {
        List<Unit> units = Units.fitting(List.of(sample));
        return mean(scattered(sample, units), roundedAnyhow(sample, units));
    }

    /** With any denominator, or in a usual unit. */
    private static Weight scattered(Sample sample, List<Unit> units) {
        double inAUnit = units.stream()
                .mapToDouble(unit -> unit.prior().linear() * Scatter.inUnit(sample, unit))
                .sum();
        return mean(Scatter.of(sample), Weight.of(inAUnit));
    }

    private static Weight roundedAnyhow(Sample sample, List<Unit> units) {
        double sum = 0;
        for (Rounding habit : Rounding.fitting(List.of(sample), units)) {
            double chance = habit.chance().applyAsDouble(sample);
            sum += chance > 0 ? chance * habit.prior().linear() : 0;
        }
        return Weight.of(sum);
    }

    /** The chance of the work if it follows no habit at all. */
    Weight allStray() {
        return strays.stream().reduce(Weight.ONE, Weight::times);
    }

    /** For the habits with this unit. Half of their slips keep it, and are some units out; the rest stray. */
    Likelihood keeping(Optional<Unit> unit) {
        return byUnit.computeIfAbsent(
                unit, unused -> new Likelihood(unit.map(this::inUnit).orElse(strays)));
    }

    private List<Weight> inUnit(Unit unit) {
        return IntStream.range(0, work.size())
                .mapToObj(row -> mean(Weight.of(Scatter.inUnit(work.get(row), unit)), strays.get(row)))
                .toList();
    }

    private static Weight mean(Weight one, Weight other) {
        return one.plus(other).times(Weight.HALF);
    }
}
