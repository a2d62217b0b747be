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

    /** The habit gives the value at {@code rows[i]} with the chance {@code chances[i]}, and no other. */
    Weight of(int[] rows, double[] chances) {
        double otherSlips = allSlips.log();
        int others = slips.length;
        for (int i = 0; i < rows.length; i++) {
            if (chances[i] > 0) {
                otherSlips -= slips[rows[i]].log();
                others--;
            }
        }
        Weight sum = Weight.NONE;
        for (double rate : RATES) {
            double log = otherSlips + others * StrictMath.log(rate);
            double product = 1;
            for (int i = 0; i < rows.length; i++) {
                product *= chances[i] > 0 ? (1 - rate) * chances[i] + rate * linearSlips[rows[i]] : 1;
                if (product < TINY || i == rows.length - 1) {
                    log += StrictMath.log(product);
                    product = 1;
                }
            }
            sum = sum.plus(new Weight(log));
        }
        return sum.times(EACH_RATE);
    }
}
