package dev.surd.api.theory;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import dev.surd.api.number.Enclosure;
import java.math.BigInteger;
import java.util.function.IntFunction;

/**
 * A cursor on the continued fraction of an irrational number that is known by ever closer enclosures. Euclid's
 * algorithm runs on both ends, and a term is proved when they agree on it.
 */
final class SharedTerms {
    private static final int FIRST_BITS = 64;

    private final IntFunction<Enclosure> closer;
    private final TermProduct taken = new TermProduct(1);
    private int bits = FIRST_BITS;
    private Enclosure ends;
    private Rest first;
    private Rest second;

    /** What is left of one end after the terms taken. */
    private record Rest(BigInteger dividend, BigInteger divisor) {
        /** Undoes the terms of a product, whose determinant is ±1. */
        Rest after(Matrix terms) {
            return new Rest(
                    Integers.multiply(terms.q0(), dividend)
                            .subtract(Integers.multiply(terms.p0(), divisor))
                            .abs(),
                    Integers.multiply(terms.p(), divisor)
                            .subtract(Integers.multiply(terms.q(), dividend))
                            .abs());
        }
    }

    SharedTerms(IntFunction<Enclosure> closer) {
        this.closer = closer;
        ends = closer.apply(bits);
        first = new Rest(ends.lower().numerator(), ends.lower().denominator());
        second = new Rest(ends.upper().numerator(), ends.upper().denominator());
    }

    BigInteger nextTerm() {
        while (true) {
            Budget.checkpoint();
            if (first.divisor.signum() != 0 && second.divisor.signum() != 0) {
                BigInteger[] one = Integers.floorDivideAndRemainder(first.dividend, first.divisor);
                BigInteger[] other = Integers.floorDivideAndRemainder(second.dividend, second.divisor);
                if (one[0].equals(other[0])) {
                    first = new Rest(first.divisor, one[1]);
                    second = new Rest(second.divisor, other[1]);
                    taken.add(one[0]);
                    return one[0];
                }
            }
            refine();
        }
    }

    private void refine() {
        Budget.requireBits(2L * bits);
        bits *= 2;
        // Inside the ends before, the new ones are sure to begin with the terms taken.
        Enclosure next = closer.apply(bits);
        ends = Enclosure.of(ends.lower().max(next.lower()), ends.upper().min(next.upper()));
        Matrix terms = taken.result();
        first = new Rest(ends.lower().numerator(), ends.lower().denominator()).after(terms);
        second = new Rest(ends.upper().numerator(), ends.upper().denominator()).after(terms);
    }
}
