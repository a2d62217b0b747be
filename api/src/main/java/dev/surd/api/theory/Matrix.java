package dev.surd.api.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.internal.Fork;
import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import java.math.BigInteger;

/**
 * A product of the matrices [[t, 1], [1, 0]] of a continued fraction's terms. For the terms from the first on, p/q is
 * the latest convergent and p0/q0 the one before it.
 */
record Matrix(BigInteger p, BigInteger p0, BigInteger q, BigInteger q0) {
    static final Matrix IDENTITY = new Matrix(ONE, ZERO, ZERO, ONE);

    private static final int PARALLEL_BITS = 1 << 18;

    Matrix then(BigInteger term) {
        return new Matrix(
                Integers.multiply(p, term).add(p0),
                p,
                Integers.multiply(q, term).add(q0),
                q);
    }

    /** The inverse of {@link #then}. */
    Matrix before(BigInteger term) {
        return new Matrix(p0, p.subtract(Integers.multiply(p0, term)), q0, q.subtract(Integers.multiply(q0, term)));
    }

    /** (px + p0)/(qx + q0): the number whose terms are these, and then those of x. */
    Quadratic applyTo(Quadratic x) {
        return x.times(whole(p))
                .plus(whole(p0))
                .times(x.times(whole(q)).plus(whole(q0)).reciprocal());
    }

    /** The number with these terms as its period: the positive root of qx² − (p − q0)x − p0, in its lowest terms. */
    Quadratic fixedPoint() {
        BigInteger common = Integers.gcd(Integers.gcd(q, p0), p.subtract(q0).abs());
        Fraction a = Fraction.of(q, common);
        Fraction b = Fraction.of(p.subtract(q0), common.shiftLeft(1));
        Fraction c = Fraction.of(p0, common);
        return Quadratic.of(b)
                .plus(Quadratic.of(Root.of(b.pow(2).plus(a.times(c)))))
                .times(Quadratic.of(a.reciprocal()));
    }

    private static Quadratic whole(BigInteger n) {
        return Quadratic.of(Fraction.of(n));
    }

    Matrix times(Matrix right) {
        Budget.requireBits(q.bitLength() - 1L + right.p.bitLength());
        if (Math.min(p.bitLength(), right.p.bitLength()) < PARALLEL_BITS) {
            return of(right.row(p, p0), right.row(q, q0));
        }
        Fork<BigInteger[]> top = Fork.when(true, () -> right.row(p, p0));
        BigInteger[] bottom = right.row(q, q0);
        return of(top.join(), bottom);
    }

    private static Matrix of(BigInteger[] top, BigInteger[] bottom) {
        return new Matrix(top[0], top[1], bottom[0], bottom[1]);
    }

    /** The row (x, y) times this matrix. */
    private BigInteger[] row(BigInteger x, BigInteger y) {
        return new BigInteger[] {
            Integers.multiply(x, p).add(Integers.multiply(y, q)),
            Integers.multiply(x, p0).add(Integers.multiply(y, q0))
        };
    }

    Matrix pow(long exponent) {
        Matrix power = IDENTITY;
        for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = power.squared();
            power = (exponent & bit) == 0 ? power : power.times(this);
        }
        return power;
    }

    /** Five products where {@link #times} takes eight. */
    private Matrix squared() {
        Budget.requireBits(2L * p.bitLength() - 1);
        BigInteger cross = Integers.multiply(p0, q);
        BigInteger trace = p.add(q0);
        return new Matrix(
                Integers.square(p).add(cross),
                Integers.multiply(p0, trace),
                Integers.multiply(q, trace),
                Integers.square(q0).add(cross));
    }
}
