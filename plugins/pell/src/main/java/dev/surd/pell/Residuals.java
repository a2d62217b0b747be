package dev.surd.pell;

import static java.math.BigInteger.ZERO;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.method.Tally;
import java.math.BigInteger;
import java.util.List;

/**
 * The continued fraction of √D/b, where b divides D, without its convergents. After k terms the latest convergent p/q
 * has bp² − (D/b)q² = (−1)ᵏQ.
 */
final class Residuals {
    private final Tally tally;
    private final BigInteger d;
    private final BigInteger wholeRoot;
    private BigInteger p = ZERO;
    private BigInteger q;

    Residuals(BigInteger d, BigInteger b, Tally tally) {
        this.tally = tally;
        this.d = d;
        this.wholeRoot = Integers.sqrt(d);
        this.q = b;
    }

    BigInteger nextTerm() {
        BigInteger term = tally.floorDivide(tally.add(p, wholeRoot), q);
        p = tally.subtract(tally.multiply(term, q), p);
        q = tally.floorDivide(tally.subtract(d, tally.square(p)), q);
        return term;
    }

    /** Q. */
    BigInteger size() {
        return q;
    }

    /** P and Q, which decide all that follows. */
    List<BigInteger> state() {
        return List.of(p, q);
    }
}
