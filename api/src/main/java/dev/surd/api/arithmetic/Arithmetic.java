package dev.surd.api.arithmetic;

import java.math.BigInteger;
import java.util.Optional;

/**
 * The operations whose cost grows faster than their operands. {@link Integers} hands large operands to the first
 * available provider that {@link java.util.ServiceLoader} finds, unless the system property {@code surd.arithmetic}
 * is {@code jdk}. Every operand is non-negative, and any thread may call.
 */
public interface Arithmetic {
    /** The provider that needs only the JDK. */
    static Arithmetic jdk() {
        return JdkArithmetic.INSTANCE;
    }

    /** The library's name and version, or nothing if it cannot work here. Called before any other method. */
    Optional<String> library();

    /** a · b. */
    BigInteger multiply(BigInteger a, BigInteger b);

    /** The quotient and the remainder of a ÷ b, for b &gt; 0. */
    BigInteger[] divideAndRemainder(BigInteger a, BigInteger b);

    /** ⌊√n⌋. */
    BigInteger sqrt(BigInteger n);

    /** The greatest common divisor. */
    BigInteger gcd(BigInteger a, BigInteger b);

    /** The decimal digits of n. */
    String toDecimal(BigInteger n);

    /** The number that these ASCII decimal digits spell. */
    BigInteger fromDecimal(String digits);
}
