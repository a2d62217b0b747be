package dev.surd.engine.numbers;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import java.math.BigInteger;

/** The θ &gt; 0 of a {@link Real}. */
sealed interface Irrational permits Radical, PiPower {
    /** ⌊scale · θ⌋, for a scale &gt; 0. */
    BigInteger floorTimes(BigInteger scale);

    Real pow(int exponent);

    Real times(Irrational other);

    /** factor · θ, for a factor &gt; 0. */
    Working working(Fraction factor);
}
