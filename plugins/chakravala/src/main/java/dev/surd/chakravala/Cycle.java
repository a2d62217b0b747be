package dev.surd.chakravala;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.method.Tally;
import java.math.BigInteger;

/** The small numbers of the cycle, m and k, which need neither a nor b. */
final class Cycle {
    private final BigInteger d;
    private final BigInteger wholeRoot;
    private final Tally tally;
    private BigInteger m;
    private BigInteger k;

    Cycle(BigInteger d, Tally tally) {
        this.d = d;
        this.wholeRoot = Integers.sqrt(d);
        this.tally = tally;
        this.m = nearest(wholeRoot, ONE);
        this.k = excess(m);
    }

    BigInteger m() {
        return m;
    }

    BigInteger k() {
        return k;
    }

    /** k divides a + bm exactly for the m that are congruent to minus the last one. */
    void turn() {
        m = nearest(tally.subtract(wholeRoot, tally.remainder(tally.add(wholeRoot, m), k.abs())), k.abs());
        k = tally.floorDivide(excess(m), k);
    }

    /** Of a candidate below √D and the next above it, the positive one whose square is nearer to D. */
    private BigInteger nearest(BigInteger below, BigInteger stride) {
        BigInteger above = tally.add(below, stride);
        return below.signum() > 0 && excess(below).abs().compareTo(excess(above)) <= 0 ? below : above;
    }

    private BigInteger excess(BigInteger x) {
        return tally.subtract(tally.square(x), d);
    }
}
