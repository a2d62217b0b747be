package dev.surd.api.arithmetic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;

import dev.surd.api.limit.Budget;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** BigInteger, with recursive algorithms where its own are quadratic. */
final class JdkArithmetic implements Arithmetic {
    static final JdkArithmetic INSTANCE = new JdkArithmetic();

    /** Above this size one product takes long enough to be split, so that it can be stopped between its parts. */
    private static final int UNINTERRUPTED_BITS = 1 << 21;

    private static final int DIRECT_DIGITS = 1000;

    private JdkArithmetic() {}

    @Override
    public Optional<String> library() {
        return Optional.of("JDK");
    }

    /** Karatsuba: with a = a₁B + a₀ and b = b₁B + b₀, the middle term is (a₁+a₀)(b₁+b₀) − a₁b₁ − a₀b₀. */
    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        if (Math.min(a.bitLength(), b.bitLength()) < UNINTERRUPTED_BITS) {
            return a.multiply(b);
        }
        Budget.checkpoint();
        int half = Math.max(a.bitLength(), b.bitLength()) / 2;
        BigInteger a1 = a.shiftRight(half);
        BigInteger b1 = b.shiftRight(half);
        BigInteger a0 = lowBits(a, half);
        BigInteger b0 = lowBits(b, half);
        BigInteger high = multiply(a1, b1);
        BigInteger low = multiply(a0, b0);
        BigInteger middle = multiply(a1.add(a0), b1.add(b0)).subtract(high).subtract(low);
        return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
    }

    @Override
    public BigInteger[] divideAndRemainder(BigInteger a, BigInteger b) {
        return a.divideAndRemainder(b);
    }

    /** The root of the top half, then one step of Hero's rule, which lands on the root or just above it. */
    @Override
    public BigInteger sqrt(BigInteger n) {
        if (n.bitLength() < Long.SIZE - 1) {
            return BigInteger.valueOf(sqrt(n.longValue()));
        }
        int shift = n.bitLength() / 4 - 1;
        BigInteger top = sqrt(n.shiftRight(2 * shift));
        Budget.checkpoint();
        BigInteger root = top.shiftLeft(shift - 1).add(n.shiftRight(shift + 1).divide(top));
        BigInteger excess = multiply(root, root).subtract(n);
        while (excess.signum() > 0) {
            excess = excess.subtract(root.shiftLeft(1)).add(ONE);
            root = root.subtract(ONE);
        }
        return root;
    }

    private static long sqrt(long n) {
        long root = 1L << ((Long.SIZE + 1 - Long.numberOfLeadingZeros(n)) / 2);
        while (root * root > n) {
            root = (root + n / root) / 2;
        }
        return root;
    }

    @Override
    public BigInteger gcd(BigInteger a, BigInteger b) {
        return HalfGcd.gcd(a, b);
    }

    @Override
    public String toDecimal(BigInteger n) {
        return n.toString();
    }

    @Override
    public BigInteger fromDecimal(String digits) {
        return fromDecimal(digits, new HashMap<>());
    }

    private BigInteger fromDecimal(String digits, Map<Integer, BigInteger> powersOfTen) {
        if (digits.length() <= DIRECT_DIGITS) {
            return new BigInteger(digits);
        }
        Budget.checkpoint();
        int lowLength = digits.length() / 2;
        int split = digits.length() - lowLength;
        BigInteger high = fromDecimal(digits.substring(0, split), powersOfTen);
        BigInteger low = fromDecimal(digits.substring(split), powersOfTen);
        return multiply(high, powersOfTen.computeIfAbsent(lowLength, TEN::pow)).add(low);
    }

    private static BigInteger lowBits(BigInteger n, int count) {
        return n.subtract(n.shiftRight(count).shiftLeft(count));
    }
}
