package dev.surd.api.internal;

import dev.surd.api.arithmetic.Integers;
import java.math.BigInteger;

/** The powers that test a value against a root. */
public final class Powers {
    private Powers() {}

    /** Any number within the limit on size may be squared; a higher power must itself be within it. */
    public static BigInteger of(BigInteger base, int degree) {
        return degree == 2 ? Integers.square(base) : Integers.pow(base, degree);
    }
}
