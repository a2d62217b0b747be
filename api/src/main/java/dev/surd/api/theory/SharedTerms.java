package dev.surd.api.theory;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import dev.surd.api.number.Enclosure;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A cursor on the continued fraction of an irrational number that is known by ever closer enclosures. Euclid's
 * algorithm runs on both ends, and a term is proved when they agree on it.
 */
final class SharedTerms {
    private static final int FIRST_BITS = 64;

    /** Below this length, a division for each term is quicker than a product for many. */
    private static final int BATCH_BITS = 1024;

    private final IntFunction<Enclosure> closer;
    private final TermProduct taken = new TermProduct(1);
    private final Deque<BigInteger> proved = new ArrayDeque<>();
    private boolean takenOdd;
    private int bits = FIRST_BITS;
    private Enclosure ends;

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

    /** What is left of both ends. Each term taken turns them round. */
    private record Rests(Rest low, Rest high) {
        static Rests of(Enclosure ends) {
            return new Rests(
                    new Rest(ends.lower().numerator(), ends.lower().denominator()),
                    new Rest(ends.upper().numerator(), ends.upper().denominator()));
        }

        Rests after(Matrix terms, boolean odd) {
            return odd
                    ? new Rests(high.after(terms), low.after(terms))
                    : new Rests(low.after(terms), high.after(terms));
        }

        int length() {
            return Math.min(low.divisor.bitLength(), high.divisor.bitLength());
        }

        /** Ends half as long that lie outside these, so that any terms which they share are shared here too. */
        Rests halved() {
            int cut = length() / 2;
            return new Rests(
                    new Rest(
                            low.dividend.shiftRight(cut),
                            low.divisor.shiftRight(cut).add(BigInteger.ONE)),
                    new Rest(high.dividend.shiftRight(cut).add(BigInteger.ONE), high.divisor.shiftRight(cut)));
        }
    }

    SharedTerms(IntFunction<Enclosure> closer) {
        this.closer = closer;
        ends = closer.apply(bits);
        proved.addAll(shared(Rests.of(ends)));
    }

    BigInteger nextTerm() {
        while (proved.isEmpty()) {
            refine();
        }
        taken.add(proved.getFirst());
        takenOdd = !takenOdd;
        return proved.removeFirst();
    }

    private static List<BigInteger> shared(Rests ends) {
        List<BigInteger> terms = new ArrayList<>();
        for (Rests rests = ends; rests.length() > 0; ) {
            Budget.checkpoint();
            List<BigInteger> batch = rests.length() > BATCH_BITS ? shared(rests.halved()) : List.of();
            if (!batch.isEmpty()) {
                terms.addAll(batch);
                rests = rests.after(TermProduct.of(batch), batch.size() % 2 == 1);
                continue;
            }
            BigInteger[] low = Integers.floorDivideAndRemainder(rests.low.dividend, rests.low.divisor);
            BigInteger[] high = Integers.floorDivideAndRemainder(rests.high.dividend, rests.high.divisor);
            if (!low[0].equals(high[0])) {
                break;
            }
            terms.add(low[0]);
            rests = new Rests(new Rest(rests.high.divisor, high[1]), new Rest(rests.low.divisor, low[1]));
        }
        return terms;
    }

    private void refine() {
        Budget.requireBits(2L * bits);
        bits *= 2;
        // Inside the ends before, the new ones are sure to begin with the terms taken.
        Enclosure next = closer.apply(bits);
        ends = Enclosure.of(ends.lower().max(next.lower()), ends.upper().min(next.upper()));
        proved.addAll(shared(Rests.of(ends).after(taken.result(), takenOdd)));
    }
}
