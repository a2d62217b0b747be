package dev.surd.engine.odds;

import java.util.List;

/**
 * The chance of a whole work, given the chance that a habit gives each value. Every habit allows slips, at a rate that
 * is small, middling or large: a value has the chance (1 − rate)·habit + rate·slip.
 */
final class Likelihood {
    private static final double[] RATES = {0.02, 0.15, 0.4};
    private static final Weight EACH_RATE = Weight.of(1, RATES.length);

    /** A product is moved into its logarithm before it can underflow. */
    private static final double TINY = 1e-200;

    private final Weight[] slips;
    private final double[] linearSlips;
    private final Weight allSlips;

    /** {@code slips} has, for each value, the chance that a slip gives it. */
    Likelihood(List<Weight> slips) {
        this.slips = slips.toArray(Weight[]::new);
        this.linearSlips = slips.stream().mapToDouble(Weight::linear).toArray();
        this.allSlips = slips.stream().reduce(Weight.ONE, Weight::times);
    }

    /** Any row that the habit does not give is a slip. */
    Weight of(Chances given) {
        double otherSlips = allSlips.log();
        for (int i = 0; i < given.size(); i++) {
            otherSlips -= slips[given.row(i)].log();
        }
        Weight sum = Weight.NONE;
        for (double rate : RATES) {
            Weight others = new Weight(otherSlips + (slips.length - given.size()) * StrictMath.log(rate));
            sum = sum.plus(others.times(product(given, rate)));
        }
        return sum.times(EACH_RATE);
    }

    private Weight product(Chances given, double rate) {
        Weight banked = Weight.ONE;
        double product = 1;
        for (int i = 0; i < given.size(); i++) {
            product *= (1 - rate) * given.chance(i) + rate * linearSlips[given.row(i)];
            if (product < TINY) {
                banked = banked.times(Weight.of(product));
                product = 1;
            }
        }
        return banked.times(Weight.of(product));
    }
}
