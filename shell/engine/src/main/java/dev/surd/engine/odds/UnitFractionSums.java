package dev.surd.engine.odds;

import dev.surd.api.number.Fraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A whole number and a few unit fractions, each the largest that fits, as Egyptian and Heronian texts write. */
final class UnitFractionSums {
    private static final int MOST_TERMS = 4;

    /** When a term is instead the smallest that does not fit, which ends the sum. */
    private enum Overshoot {
        NEVER,
        IF_NEARER,
        HALF_THE_TIME
    }

    private UnitFractionSums() {}

    /** With a fixed number of terms, or any number up to that. */
    static List<Rounding> all(Weight prior) {
        List<Rounding> habits = new ArrayList<>();
        Weight each = prior.times(Weight.of(1, 2L * MOST_TERMS * Overshoot.values().length));
        for (Overshoot overshoot : Overshoot.values()) {
            for (int most : IntStream.rangeClosed(1, MOST_TERMS).toArray()) {
                for (int least : List.of(1, most)) {
                    String count =
                            most == 1 ? "one unit fraction" : (least < most ? "up to " : "") + most + " unit fractions";
                    habits.add(new Rounding(
                            each,
                            "a whole number and " + count,
                            Optional.empty(),
                            sample -> chance(sample, least, most, overshoot)));
                }
            }
        }
        return habits;
    }

    private static double chance(Sample sample, int least, int most, Overshoot overshoot) {
        Fraction value = sample.value();
        Fraction truth = sample.truth;
        Fraction sum = Fraction.of(truth.floor());
        double goesOn = 1.0 / (most - least + 1);
        for (int terms = 1; terms <= most && sum.compareTo(value) < 0 && sum.compareTo(truth) < 0; terms++) {
            // The halves in 1/(truth − sum), without the cost of lowest terms.
            BigInteger rest = truth.numerator()
                    .multiply(sum.denominator())
                    .subtract(sum.numerator().multiply(truth.denominator()));
            BigInteger halves =
                    truth.denominator().multiply(sum.denominator()).shiftLeft(1).divide(rest);
            BigInteger tooFew = halves.shiftRight(1);
            double over = switch (overshoot) {
                case NEVER -> 0;
                case IF_NEARER -> halves.testBit(0) ? 0 : 1;
                case HALF_THE_TIME -> 0.5;
            };
            if (tooFew.compareTo(value.denominator().multiply(sum.denominator())) > 0) {
                return 0;
            }
            if (sum.plus(Fraction.of(BigInteger.ONE, tooFew)).equals(value)) {
                return goesOn * over * (most - Math.max(terms, least) + 1);
            }
            goesOn *= 1 - over;
            sum = sum.plus(Fraction.of(BigInteger.ONE, tooFew.add(BigInteger.ONE)));
            if (sum.equals(value)) {
                return terms >= least ? goesOn : 0;
            }
        }
        return 0;
    }
}
