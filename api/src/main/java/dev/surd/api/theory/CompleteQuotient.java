package dev.surd.api.theory;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on the continued fraction of (P + √D)/Q, where D is not a square and Q divides D − P². Taking the term
 * t = ⌊(P + √D)/Q⌋ leaves P′ = tQ − P and Q′ = (D − P′²)/Q.
 */
final class CompleteQuotient {
    private final BigInteger rootFloor;
    private BigInteger p;
    private BigInteger q;
    private BigInteger previousQ;
    private @Nullable BigInteger periodP;
    private @Nullable BigInteger periodQ;
    private long taken;
    private long periodStart = -1;

    CompleteQuotient(BigInteger p, BigInteger q, BigInteger d) {
        this.rootFloor = Integers.sqrt(d);
        this.p = p;
        this.q = q;
        this.previousQ = Integers.floorDivide(d.subtract(Integers.square(p)), q);
    }

    static CompleteQuotient of(Quadratic x) {
        // Write x as (a + √d)/c with the sign of the root moved into c, then scale by what c lacks to divide d − a².
        Fraction r = x.rationalPart();
        Fraction s = x.coefficient();
        BigInteger c =
                r.denominator().multiply(s.times(Fraction.of(r.denominator())).denominator());
        Fraction signed = Fraction.of(s.signum() < 0 ? c.negate() : c);
        BigInteger a = r.times(signed).numerator();
        BigInteger d = Integers.multiply(Integers.square(s.times(signed).numerator()), x.radicand());
        BigInteger scale = Fraction.of(d.subtract(Integers.square(a)), c).denominator();
        return new CompleteQuotient(
                a.multiply(scale), signed.numerator().multiply(scale), d.multiply(Integers.square(scale)));
    }

    BigInteger p() {
        return p;
    }

    BigInteger q() {
        return q;
    }

    BigInteger nextTerm() {
        if (periodStart < 0 && isReduced()) {
            periodStart = taken;
            periodP = p;
            periodQ = q;
        }
        BigInteger top = p.add(rootFloor);
        BigInteger term = Integers.floorDivide(q.signum() < 0 ? top.add(ONE) : top, q);
        BigInteger nextP = term.multiply(q).subtract(p);
        // Q′ = Q₋₁ + t(P − P′) spares the squaring and the division.
        BigInteger nextQ = previousQ.add(term.multiply(p.subtract(nextP)));
        previousQ = q;
        p = nextP;
        q = nextQ;
        if (++taken % 64 == 0 || rootFloor.bitLength() > Long.SIZE) {
            Budget.checkpoint();
        }
        return term;
    }

    /** Whether the terms taken are a prefix and one or more whole periods. */
    boolean hasClosedPeriod() {
        return q.equals(periodQ) && p.equals(periodP);
    }

    /** The index of the period's first term, once that term has been taken. */
    long periodStart() {
        return periodStart;
    }

    /** Galois: the fraction is purely periodic exactly when x > 1 and −1 < x̄ < 0. */
    private boolean isReduced() {
        return p.signum() > 0
                && p.compareTo(rootFloor) <= 0
                && q.compareTo(rootFloor.subtract(p)) > 0
                && q.compareTo(rootFloor.add(p)) <= 0;
    }
}
