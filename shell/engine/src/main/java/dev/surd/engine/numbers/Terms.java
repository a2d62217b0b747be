package dev.surd.engine.numbers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.theory.ContinuedFraction;
import java.math.BigInteger;

/**
 * The continued fraction of any real, as its whole part and the continued fraction of the rest, which an enclosure can
 * hold because it is not negative.
 */
record Terms(BigInteger whole, ContinuedFraction rest) {
    static Terms of(Real value) {
        BigInteger whole = value.floorTimes(ONE);
        Real rest = value.minus(Real.of(Fraction.of(whole)));
        return new Terms(
                whole,
                rest.toQuadratic()
                        .map(ContinuedFraction::of)
                        .orElseGet(() -> ContinuedFraction.ofIrrational(bits -> enclosure(rest, bits))));
    }

    /** The neighbouring multiples of 2⁻ᵇⁱᵗˢ around a number that is not negative. */
    static Enclosure enclosure(Real value, long bits) {
        BigInteger parts = Integers.pow(TWO, bits);
        BigInteger below = value.floorTimes(parts);
        return Enclosure.of(Fraction.of(below, parts, TWO), Fraction.of(below.add(ONE), parts, TWO));
    }

    boolean has(long index) {
        return rest.hasTerm(index);
    }

    BigInteger get(long index) {
        return index == 0 ? whole : rest.term(index);
    }

    /** The fraction with the terms before this index, and then this last one. */
    Fraction endingWith(long index, BigInteger last) {
        if (index == 0) {
            return Fraction.of(last);
        }
        ContinuedFraction.Convergents before = rest.after(index);
        return withWhole(Fraction.of(
                Integers.multiply(before.p(), last).add(before.p0()),
                Integers.multiply(before.q(), last).add(before.q0()),
                ONE));
    }

    Fraction withWhole(Fraction part) {
        return part.plus(Fraction.of(whole));
    }
}
