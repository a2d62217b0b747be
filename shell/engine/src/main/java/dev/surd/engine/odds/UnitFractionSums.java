package dev.surd.engine.odds;

import dev.surd.api.number.Fraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A whole number and a few unit fractions, each the largest that fits, as Egyptian and Heronian texts write. */
final class UnitFractionSums {
    private static final int MOST_TERMS = 4;

    private UnitFractionSums() {}

    static List<Rounding> all(Weight prior) {
        List<Rounding> habits = new ArrayList<>();
        Weight each = prior.times(Weight.of(1, 2 * (MOST_TERMS + 1)));
        for (boolean mayOvershoot : List.of(false, true)) {
            for (int terms = 1; terms <= MOST_TERMS; terms++) {
                int count = terms;
                String words = "a whole number and " + (count == 1 ? "one unit fraction" : count + " unit fractions");
                habits.add(new Rounding(
                        each, words, Optional.empty(), sample -> chance(sample, count, count, mayOvershoot)));
            }
            habits.add(new Rounding(
                    each,
                    "a whole number and unit fractions",
                    Optional.empty(),
                    sample -> chance(sample, 1, MOST_TERMS, mayOvershoot)));
        }
        return habits;
    }

    /** If it may overshoot, the last term is as often the smallest that does not fit. */
    private static double chance(Sample sample, int least, int most, boolean mayOvershoot) {
        Fraction sum = Fraction.of(sample.truth.floor());
        int hits = 0;
        for (int terms = 1;
                terms <= most && sum.compareTo(sample.value()) < 0 && sum.compareTo(sample.truth) < 0;
                terms++) {
            // The whole part of 1/(truth − sum), without the cost of lowest terms.
            BigInteger rest = sample.truth
                    .numerator()
                    .multiply(sum.denominator())
                    .subtract(sum.numerator().multiply(sample.truth.denominator()));
            BigInteger tooFew =
                    sample.truth.denominator().multiply(sum.denominator()).divide(rest);
            if (tooFew.compareTo(sample.value().denominator().multiply(sum.denominator())) > 0) {
                break;
            }
            boolean over = mayOvershoot
                    && sum.plus(Fraction.of(BigInteger.ONE, tooFew)).equals(sample.value());
            sum = sum.plus(Fraction.of(BigInteger.ONE, tooFew.add(BigInteger.ONE)));
            hits += terms >= least && (over || sum.equals(sample.value())) ? 1 : 0;
        }
        return hits / (most - least + 1.0) / (mayOvershoot ? 2 : 1);
    }
}
