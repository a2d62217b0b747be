package dev.surd.engine.odds;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * How well some habits fit a work.
 *
 * @param total the weight of them all
 * @param best the weightiest of those that give enough of the values
 */
public record Fit(Weight total, Optional<Habit> best) {
    public static final Fit NONE = new Fit(Weight.NONE, Optional.empty());

    /** One habit, and the places in the work of the values that it gives. */
    public record Habit(Weight weight, String words, BitSet gives) {}

    /** With one habit more, which gives the value at {@code rows[i]} with the chance {@code chances[i]}, and may be the best if it gives {@code fewest}. */
    Fit plus(Weight weight, Supplier<String> words, int[] rows, double[] chances, int fewest) {
        if (best.isPresent() && best.get().weight.compareTo(weight) >= 0) {
            return new Fit(total.plus(weight), best);
        }
        BitSet gives = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            gives.set(rows[i], chances[i] > 0);
        }
        return new Fit(
                total.plus(weight),
                gives.cardinality() < fewest ? best : Optional.of(new Habit(weight, words.get(), gives)));
    }

    public Fit plus(Fit other) {
        return new Fit(
                total.plus(other.total),
                Stream.concat(best.stream(), other.best.stream()).max(Comparator.comparing(Habit::weight)));
    }
}
