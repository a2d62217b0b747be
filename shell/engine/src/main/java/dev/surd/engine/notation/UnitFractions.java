package dev.surd.engine.notation;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A whole part and then unit fractions, each the largest that fits, after 2/3 where that makes the sum shorter. */
final class UnitFractions {
    /** Greedy denominators can square at every term; past this length a mixed number says more. */
    private static final int LONGEST_BITS = 100;

    private static final Fraction TWO_THIRDS = Fraction.of(2, 3);

    private UnitFractions() {}

    static String write(Fraction value, int digits) {
        BigInteger whole = value.abs().floor();
        Fraction part = value.abs().minus(Fraction.of(whole));
        Optional<List<Fraction>> withTwoThirds = part.compareTo(TWO_THIRDS) >= 0
                ? greedy(part.minus(TWO_THIRDS), List.of(TWO_THIRDS))
                : Optional.empty();
        return Stream.concat(greedy(part, List.of()).stream(), withTwoThirds.stream())
                .filter(terms -> !terms.isEmpty())
                .min(Comparator.comparingInt(List::size))
                .map(terms -> (value.signum() < 0 ? "-" : "")
                        + (whole.signum() == 0 ? "" : Decimals.shortened(whole, digits) + " ")
                        + terms.stream().map(Fraction::toString).collect(Collectors.joining(" ")))
                .orElseGet(() -> Working.mixed(value).toString(digits));
    }

    private static Optional<List<Fraction>> greedy(Fraction part, List<Fraction> first) {
        List<Fraction> terms = new ArrayList<>(first);
        for (Fraction rest = part; rest.signum() > 0; rest = rest.minus(terms.get(terms.size() - 1))) {
            if (rest.denominator().bitLength() > LONGEST_BITS) {
                return Optional.empty();
            }
            terms.add(Fraction.of(ONE, rest.reciprocal().ceiling()));
        }
        return Optional.of(terms);
    }
}
