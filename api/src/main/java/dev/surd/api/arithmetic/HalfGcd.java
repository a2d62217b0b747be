package dev.surd.api.arithmetic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.surd.api.limit.Budget;
import java.math.BigInteger;

/**
 * Euclid's algorithm in less than quadratic time, after Lehmer and Schönhage. The leading bits of a pair decide its
 * first quotients, so the row operations found for them are applied to the whole pair at once. Row operations keep
 * the gcd whatever their quotients, so a wrong last quotient costs only time.
 */
final class HalfGcd {
    private static final int DIRECT_BITS = 2048;
    private static final int WORD_BITS = 62;

    /** A remainder, with the x and y that make it from the first pair (a, b) as xa + yb. */
    private record Row(BigInteger value, BigInteger x, BigInteger y) {
        Row combine(Row factors, Row other) {
            Row sum = new Row(factors.apply(value, other.value), factors.apply(x, other.x), factors.apply(y, other.y));
            return sum.value.signum() < 0 ? new Row(sum.value.negate(), sum.x.negate(), sum.y.negate()) : sum;
        }

        BigInteger apply(BigInteger a, BigInteger b) {
            return x.multiply(a).add(y.multiply(b));
        }

        Row modulo(Row divisor) {
            BigInteger[] division = value.divideAndRemainder(divisor.value);
            return new Row(
                    division[1],
                    x.subtract(division[0].multiply(divisor.x)),
                    y.subtract(division[0].multiply(divisor.y)));
        }
    }

    private record Pair(Row large, Row small) {
        static Pair sorted(Row one, Row other) {
            return one.value.compareTo(other.value) >= 0 ? new Pair(one, other) : new Pair(other, one);
        }
    }

    private HalfGcd() {}

    static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger a = first.max(second);
        BigInteger b = first.min(second);
        while (b.bitLength() > DIRECT_BITS) {
            Pair halved = halve(a, b);
            if (halved.small.value.signum() == 0) {
                return halved.large.value;
            }
            a = halved.small.value;
            b = halved.large.value.mod(a);
        }
        return a.gcd(b);
    }

    /** Reduces a ≥ b until the smaller has about half the bits of a. */
    private static Pair halve(BigInteger a, BigInteger b) {
        int target = a.bitLength() / 2 + 1;
        if (a.bitLength() <= WORD_BITS) {
            return halve(a.longValue(), b.longValue(), target);
        }
        Pair pair = new Pair(new Row(a, ONE, ZERO), new Row(b, ZERO, ONE));
        while (pair.small.value.bitLength() > target) {
            Budget.checkpoint();
            int bits = pair.large.value.bitLength();
            int shift = bits - Math.min(2 * (bits - target), target);
            Pair top = halve(pair.large.value.shiftRight(shift), pair.small.value.shiftRight(shift));
            Pair next =
                    Pair.sorted(pair.large.combine(top.large, pair.small), pair.large.combine(top.small, pair.small));
            boolean progressed = next.large.value.compareTo(pair.large.value) < 0;
            pair = progressed ? next : new Pair(pair.small, pair.large.modulo(pair.small));
        }
        return pair;
    }

    private static Pair halve(long a, long b, int target) {
        long[] large = {a, 1, 0};
        long[] small = {b, 0, 1};
        while (small[0] >> target > 0) {
            long quotient = large[0] / small[0];
            for (int i = 0; i < large.length; i++) {
                large[i] -= quotient * small[i];
            }
            long[] reduced = large;
            large = small;
            small = reduced;
        }
        return new Pair(row(large), row(small));
    }

    private static Row row(long[] row) {
        return new Row(BigInteger.valueOf(row[0]), BigInteger.valueOf(row[1]), BigInteger.valueOf(row[2]));
    }
}
