package dev.surd.api.arithmetic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;

import dev.surd.api.internal.Fork;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Whole numbers to and from decimal text, quickly at any size. */
public final class Decimals {
    private static final int SPLIT_BITS = 1 << 21;
    private static final int TABLE_SIZE = 400;
    private static final BigInteger[] POWERS = powersOfTen();
    private static final MathContext ESTIMATE = new MathContext(60);
    private static final int SURE_DIGITS = 45;
    private static final int POWERS_KEPT = 6;
    private static final int LARGEST_KEPT = 4_000_000;

    private record Power(int exponent, BigInteger value) {}

    /** The latest few large powers of ten: a script tends to ask for the same ones again. */
    private static volatile List<Power> recent = List.of();

    private Decimals() {}

    /** The digits of n, after a minus sign if it is negative. */
    public static String of(BigInteger n) {
        if (n.bitLength() < Long.SIZE) {
            return Long.toString(n.longValue());
        }
        if (n.signum() < 0) {
            return "-" + of(n.negate());
        }
        Arithmetic arithmetic = Providers.forBits(n.bitLength());
        if (n.bitLength() < SPLIT_BITS) {
            return arithmetic.toDecimal(n);
        }
        // One half for each core. The split is rounded so that numbers of about one size share a power of ten.
        int lowLength = (int) (n.bitLength() * 150_515L / 1_000_000) & -1024;
        BigInteger[] halves = arithmetic.divideAndRemainder(n, powerOfTen(lowLength));
        Fork<String> high = Fork.when(true, () -> arithmetic.toDecimal(halves[0]));
        String low = arithmetic.toDecimal(halves[1]);
        return String.join("", high.join(), "0".repeat(lowLength - low.length()), low);
    }

    /**
     * The number that these digits spell.
     *
     * @throws NumberFormatException unless they are one or more ASCII digits
     */
    public static BigInteger parse(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
                throw new NumberFormatException("not a decimal digit at index " + i);
            }
        }
        return digits.length() < 19
                ? BigInteger.valueOf(Long.parseLong(digits))
                : Providers.forBits(3L * digits.length()).fromDecimal(digits);
    }

    /** How many digits n has; zero has one. */
    public static int length(BigInteger n) {
        BigInteger size = n.abs();
        // From below, and short by two at most: log₁₀ 2 = 0.30102999566…
        int length = (int) (Math.max(size.bitLength() - 1, 0) * 3_010_299_956L / 10_000_000_000L) + 1;
        if (length >= TABLE_SIZE) {
            Optional<BigDecimal> estimate = estimate(size, 1);
            if (estimate.isPresent()) {
                return estimate.get().precision() - estimate.get().scale();
            }
        }
        while (size.compareTo(powerOfTen(length)) >= 0) {
            length++;
        }
        return length;
    }

    /**
     * The digits of n if there are at most {@code most}; otherwise the two ends and the length, as in
     * {@code 314159…897932[5000 digits]}. The cost hardly grows with n.
     */
    public static String shortened(BigInteger n, int most) {
        int length = length(n);
        String note = "[" + length + " digits]";
        int end = Math.max(2, Math.min(20, (most - note.length() - 1) / 2));
        if (length <= Math.max(most, 2 * end + note.length() + 1)) {
            return of(n);
        }
        BigInteger size = n.abs();
        BigInteger head = estimate(size, end)
                .map(BigDecimal::unscaledValue)
                .orElseGet(() -> Integers.floorDivide(size, powerOfTen(length - end)));
        String tail = size.mod(POWERS[end]).add(POWERS[end]).toString().substring(1);
        return (n.signum() < 0 ? "-" : "") + head + "…" + tail + note;
    }

    /** 10 to this power, which must not be negative. */
    public static BigInteger powerOfTen(int exponent) {
        if (exponent < TABLE_SIZE) {
            return POWERS[exponent];
        }
        for (Power power : recent) {
            if (power.exponent == exponent) {
                return power.value;
            }
        }
        Power power = new Power(exponent, Integers.uncheckedPow(TEN, exponent));
        recent = Stream.concat(Stream.of(power), recent.stream().filter(older -> older.exponent <= LARGEST_KEPT))
                .limit(POWERS_KEPT)
                .toList();
        return power.value;
    }

    /** n cut to its first digits, if both ends of a 60-digit estimate's margin of error agree on them. */
    private static Optional<BigDecimal> estimate(BigInteger n, int digits) {
        int shift = Math.max(0, n.bitLength() - 200);
        if (shift > 999_999_999) { // BigDecimal's largest exponent
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal(n.shiftRight(shift)).multiply(new BigDecimal(2).pow(shift, ESTIMATE));
        BigDecimal margin = value.scaleByPowerOfTen(-SURE_DIGITS);
        MathContext cut = new MathContext(digits, RoundingMode.DOWN);
        BigDecimal low = value.subtract(margin).round(cut);
        return low.compareTo(value.add(margin).round(cut)) == 0 ? Optional.of(low) : Optional.empty();
    }

    private static BigInteger[] powersOfTen() {
        BigInteger[] powers = new BigInteger[TABLE_SIZE];
        powers[0] = ONE;
        for (int i = 1; i < powers.length; i++) {
            powers[i] = powers[i - 1].multiply(TEN);
        }
        return powers;
    }
}
