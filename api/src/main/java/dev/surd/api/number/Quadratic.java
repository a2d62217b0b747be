package dev.surd.api.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.arithmetic.Integers;
import dev.surd.api.internal.Fork;
import dev.surd.api.limit.Budget;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A fraction, or a number r + s√c with fractions r and s. Sums and products stay of this form as long as they involve
 * one root only, counting √8 and √2 as one; otherwise they throw {@link ArithmeticException}.
 */
public final class Quadratic {
    private static final int PARALLEL_PLACES = 100_000;

    private final Fraction rational;
    private final Fraction coefficient;
    private final BigInteger radicand;

    private Quadratic(Fraction rational, Fraction coefficient, BigInteger radicand) {
        this.rational = rational;
        this.coefficient = coefficient;
        this.radicand = coefficient.signum() == 0 ? ZERO : radicand;
    }

    /** A fraction. */
    public static Quadratic of(Fraction value) {
        return new Quadratic(value, Fraction.ZERO, ZERO);
    }

    /**
     * A root: √(a/b) is √(ab)/b.
     *
     * @throws ArithmeticException if it is neither a square root nor exact
     */
    public static Quadratic of(Root root) {
        if (root.degree() != 2 && root.exact().isEmpty()) {
            throw new ArithmeticException("a root of degree " + root.degree() + " is not of the form r + s√c");
        }
        BigInteger a = root.radicand().numerator();
        BigInteger b = root.radicand().denominator();
        return root.exact()
                .map(Quadratic::of)
                .orElseGet(() -> new Quadratic(Fraction.ZERO, Fraction.of(ONE, b), Integers.multiply(a, b)));
    }

    /** r. */
    public Fraction rationalPart() {
        return rational;
    }

    /** s, which is 0 for a fraction. */
    public Fraction coefficient() {
        return coefficient;
    }

    /** c, which is not a square, or 0 for a fraction. It may have square factors. */
    public BigInteger radicand() {
        return radicand;
    }

    /** The value, if it is a fraction. */
    public Optional<Fraction> toFraction() {
        return radicand.signum() == 0 ? Optional.of(rational) : Optional.empty();
    }

    /** The sum. */
    public Quadratic plus(Quadratic other) {
        BigInteger c = sharedRadicand(other);
        return new Quadratic(rational.plus(other.rational), coefficientOf(c).plus(other.coefficientOf(c)), c);
    }

    /** The difference. */
    public Quadratic minus(Quadratic other) {
        return plus(other.negate());
    }

    /** The product. */
    public Quadratic times(Quadratic other) {
        if (radicand.signum() == 0 && other.radicand.signum() == 0) {
            return of(rational.times(other.rational));
        }
        if (rational.signum() == 0 && other.rational.signum() == 0) {
            Quadratic root = of(Root.of(Fraction.of(radicand).times(Fraction.of(other.radicand))));
            Fraction factor = coefficient.times(other.coefficient);
            return new Quadratic(root.rational.times(factor), root.coefficient.times(factor), root.radicand);
        }
        BigInteger c = sharedRadicand(other);
        Fraction s = coefficientOf(c);
        Fraction t = other.coefficientOf(c);
        return new Quadratic(
                rational.times(other.rational).plus(s.times(t).times(Fraction.of(c))),
                rational.times(t).plus(s.times(other.rational)),
                c);
    }

    /** One over this: (r − s√c)/(r² − s²c). */
    public Quadratic reciprocal() {
        if (radicand.signum() == 0) {
            return of(rational.reciprocal());
        }
        Fraction norm = rational.pow(2).minus(irrationalSquare());
        return new Quadratic(rational.dividedBy(norm), coefficient.negate().dividedBy(norm), radicand);
    }

    /** This with the other sign. */
    public Quadratic negate() {
        return new Quadratic(rational.negate(), coefficient.negate(), radicand);
    }

    /** The power; the exponent may be negative. */
    public Quadratic pow(int exponent) {
        if (radicand.signum() == 0) {
            return of(rational.pow(exponent));
        }
        long size = Math.abs((long) exponent);
        Quadratic power = of(Fraction.ONE);
        for (long bit = Long.highestOneBit(size); bit > 0; bit >>= 1) {
            power = power.times(power);
            power = (size & bit) == 0 ? power : power.times(this);
        }
        return exponent < 0 ? power.reciprocal() : power;
    }

    /** −1, 0 or 1. */
    public int signum() {
        if (rational.signum() * coefficient.signum() >= 0) {
            return Integer.signum(rational.signum() + coefficient.signum());
        }
        return rational.pow(2).compareTo(irrationalSquare()) > 0 ? rational.signum() : coefficient.signum();
    }

    /** ⌊scale · this⌋, for a scale &gt; 0. */
    public BigInteger floorTimes(BigInteger scale) {
        return floorTimes(() -> scale, () -> Integers.square(scale));
    }

    /** The decimal digits of ⌊10ᵖˡᵃᶜᵉˢ · |this|⌋: its first places, without the sign and the point. */
    public String digits(int places) {
        Budget.requireBits(places * 3_321_928L / 1_000_000);
        Quadratic size = signum() < 0 ? negate() : this;
        if (places < PARALLEL_PLACES) {
            return Decimals.of(size.shifted(places));
        }
        // One core finds and writes the first places while the other finds them all, and writes the rest.
        int lowPlaces = places / 5 * 2;
        Fork<BigInteger> high = Fork.when(true, () -> size.shifted(places - lowPlaces));
        Fork<String> highDigits = Fork.when(true, () -> high.join().signum() == 0 ? "" : Decimals.of(high.join()));
        BigInteger all = size.shifted(places);
        String low = Decimals.of(all.subtract(Integers.multiply(high.join(), Decimals.powerOfTen(lowPlaces))));
        return highDigits.join().isEmpty()
                ? low
                : String.join("", highDigits.join(), "0".repeat(lowPlaces - low.length()), low);
    }

    private BigInteger shifted(int places) {
        return floorTimes(() -> Decimals.powerOfTen(places), () -> Decimals.powerOfTen(2 * places));
    }

    /** A plain root needs only the square of the scale, and a fraction only the scale. */
    private BigInteger floorTimes(Supplier<BigInteger> scale, Supplier<BigInteger> scaleSquared) {
        // Over the common denominator d this is (a + b√c)/d, and b√c is whole only if b = 0.
        BigInteger d = rational.denominator().multiply(coefficient.denominator());
        BigInteger a = rational.numerator().multiply(coefficient.denominator());
        BigInteger b = coefficient.numerator().multiply(rational.denominator());
        BigInteger whole = a.signum() == 0 ? a : Integers.multiply(scale.get(), a);
        BigInteger root = b.signum() == 0
                ? b
                : Integers.sqrt(Integers.multiply(scaleSquared.get(), Integers.multiply(Integers.square(b), radicand)));
        return Integers.floorDivide(b.signum() < 0 ? whole.subtract(root).subtract(ONE) : whole.add(root), d);
    }

    private Fraction irrationalSquare() {
        return coefficient.pow(2).times(Fraction.of(radicand));
    }

    private BigInteger sharedRadicand(Quadratic other) {
        return radicand.signum() == 0 ? other.radicand : radicand;
    }

    /** The s that writes this number as r + s√c for the given c. */
    private Fraction coefficientOf(BigInteger c) {
        if (radicand.signum() == 0 || radicand.equals(c)) {
            return coefficient;
        }
        return coefficient.times(Root.of(Fraction.of(radicand, c))
                .exact()
                .orElseThrow(() -> new ArithmeticException("two different roots do not combine into (a + b√c)/d")));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quadratic that
                && rational.equals(that.rational)
                && coefficient.signum() == that.coefficient.signum()
                && irrationalSquare().equals(that.irrationalSquare());
    }

    @Override
    public int hashCode() {
        return 31 * rational.hashCode() + irrationalSquare().hashCode();
    }

    /** As {@code 5/3}, {@code √3}, {@code -√(3/4)} or {@code (1 + √5)/2}. */
    public Working working() {
        if (radicand.signum() == 0) {
            return Working.of("{}", rational);
        }
        if (rational.signum() == 0) {
            Fraction square = irrationalSquare();
            return Working.of(square.isWhole() ? "{}√{}" : "{}√({})", coefficient.signum() < 0 ? "-" : "", square);
        }
        Fraction d = Fraction.of(rational.denominator());
        d = d.times(Fraction.of(coefficient.times(d).denominator()));
        Fraction b = coefficient.times(d).abs();
        Working sum = Working.of(
                "{} {} {}√{}",
                rational.times(d),
                coefficient.signum() < 0 ? "−" : "+",
                b.equals(Fraction.ONE) ? "" : b,
                radicand);
        return d.equals(Fraction.ONE) ? sum : Working.of("({})/{}", sum, d);
    }

    /** The {@link #working} with no number shortened. */
    @Override
    public String toString() {
        return working().toString(Integer.MAX_VALUE);
    }
}
