package dev.surd.engine.numbers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import java.math.BigInteger;

/** πᵏ, for a whole k other than 0. */
record PiPower(int exponent) implements Irrational {
    private static final int MOST = 100;
    private static final int FIRST_GUARD_BITS = 32;

    private static Real of(long exponent) {
        if (Math.abs(exponent) > MOST) {
            throw new ArithmeticException("a power of π must be from -" + MOST + " to " + MOST);
        }
        return exponent == 0
                ? Real.of(Fraction.ONE)
                : Linear.of(Fraction.ZERO, Fraction.ONE, new PiPower((int) exponent));
    }

    /** Narrows an enclosure until both ends give one answer, as they must in the end: πᵏ is irrational. */
    @Override
    public BigInteger floorTimes(BigInteger scale) {
        for (int guard = FIRST_GUARD_BITS; ; guard *= 4) {
            int bits = scale.bitLength() + 2 * Math.abs(exponent) + guard;
            BigInteger pi = Chudnovsky.pi(bits);
            BigInteger floor = floorTimes(scale, pi.subtract(ONE), bits);
            if (floor.equals(floorTimes(scale, pi.add(TWO), bits))) {
                return floor;
            }
        }
    }

    /** The same with end/2ᵇⁱᵗˢ in place of π. */
    private BigInteger floorTimes(BigInteger scale, BigInteger end, int bits) {
        BigInteger power = Integers.pow(end, Math.abs(exponent));
        int shift = bits * Math.abs(exponent);
        return exponent > 0
                ? Integers.multiply(scale, power).shiftRight(shift)
                : Integers.floorDivide(scale.shiftLeft(shift), power);
    }

    @Override
    public Real pow(int power) {
        return of((long) exponent * power);
    }

    @Override
    public Real times(Irrational other) {
        if (!(other instanceof PiPower that)) {
            throw Linear.beyondReach();
        }
        return of(exponent + that.exponent);
    }

    @Override
    public Working working(Fraction factor) {
        Working power = Working.power("π", Math.abs(exponent));
        if (exponent > 0) {
            return Linear.multiple(factor, "", power);
        }
        return factor.isWhole()
                ? Working.of("{}/{}", factor, power)
                : Working.of("{}/({}{})", factor.numerator(), factor.denominator(), power);
    }
}
