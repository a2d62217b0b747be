package dev.surd.api.number;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.arithmetic.Integers;
import java.math.BigInteger;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Two fractions with 0 ≤ lower ≤ upper, between which a number is known to lie. */
public final class Enclosure {
    private final Fraction lower;
    private final Fraction upper;

    /** For ends that are known to be in order. */
    Enclosure(Fraction lower, Fraction upper) {
        this.lower = lower;
        this.upper = upper;
    }

    /**
     * The enclosure with these ends.
     *
     * @throws IllegalArgumentException unless 0 ≤ lower ≤ upper
     */
    public static Enclosure of(Fraction lower, Fraction upper) {
        if (lower.signum() < 0 || lower.compareTo(upper) > 0) {
            throw new IllegalArgumentException("an enclosure needs 0 ≤ lower ≤ upper");
        }
        return new Enclosure(lower, upper);
    }

    /** The lower end. */
    public Fraction lower() {
        return lower;
    }

    /** The upper end. */
    public Fraction upper() {
        return upper;
    }

    /** Whether the ends meet. */
    public boolean isExact() {
        return lower.equals(upper);
    }

    /** Whether this value is one of the two ends. */
    public boolean hasEnd(Fraction value) {
        return lower.equals(value) || upper.equals(value);
    }

    /** Whether lower ≤ value ≤ upper. */
    public boolean contains(Fraction value) {
        return lower.compareTo(value) <= 0 && value.compareTo(upper) <= 0;
    }

    /** Whether upper − lower &lt; 10⁻ᵈ × min(1, lower), for d = {@code digits} ≥ 0. An exact enclosure always is. */
    public boolean proves(int digits) {
        if (isExact()) {
            return true;
        }
        // The width is at least one over the product of the denominators.
        long denominatorBits =
                (long) lower.denominator().bitLength() + upper.denominator().bitLength();
        return denominatorBits > 3L * digits
                && Integers.multiply(scaledWidth(), Decimals.powerOfTen(digits)).compareTo(scaledUnit()) < 0;
    }

    /** The largest d that this {@link #proves}, and 0 if there is none. An exact enclosure has no largest. */
    public OptionalInt provedDigits() {
        if (isExact()) {
            return OptionalInt.empty();
        }
        BigInteger width = scaledWidth();
        BigInteger unit = scaledUnit();
        int most = Decimals.length(unit) - Decimals.length(width);
        if (most <= 0) {
            return OptionalInt.of(0);
        }
        boolean proved = Integers.multiply(width, Decimals.powerOfTen(most)).compareTo(unit) < 0;
        return OptionalInt.of(proved ? most : most - 1);
    }

    /** upper − lower, times both denominators. */
    private BigInteger scaledWidth() {
        return Integers.multiply(upper.numerator(), lower.denominator())
                .subtract(Integers.multiply(lower.numerator(), upper.denominator()));
    }

    /** min(1, lower), times both denominators. */
    private BigInteger scaledUnit() {
        return Integers.multiply(lower.numerator().min(lower.denominator()), upper.denominator());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Enclosure that && lower.equals(that.lower) && upper.equals(that.upper);
    }

    @Override
    public int hashCode() {
        return 31 * lower.hashCode() + upper.hashCode();
    }

    /** As {@code 265/153..1351/780}. */
    @Override
    public String toString() {
        return lower + ".." + upper;
    }
}
