package dev.surd.api.number;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Integers;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The square root of a fraction N ≥ 0. It decides every question by comparing squares. */
public final class Root {
    private final Fraction radicand;
    private final Enclosure defaultEnclosure;

    private Root(Fraction radicand) {
        this.radicand = radicand;
        this.defaultEnclosure = firstEnclosure(radicand);
    }

    /**
     * √radicand.
     *
     * @throws ArithmeticException if the radicand is negative
     */
    public static Root of(Fraction radicand) {
        if (radicand.signum() < 0) {
            throw new ArithmeticException("a negative number has no square root");
        }
        return new Root(radicand);
    }

    /** √radicand, for a radicand ≥ 0. */
    public static Root of(long radicand) {
        return of(Fraction.of(radicand));
    }

    private static Enclosure firstEnclosure(Fraction n) {
        Optional<Fraction> exact = Integers.exactSqrt(n.denominator())
                .flatMap(q -> Integers.exactSqrt(n.numerator()).map(p -> Fraction.of(p, q, ONE)));
        if (exact.isPresent()) {
            return new Enclosure(exact.get(), exact.get());
        }
        boolean small = n.compareTo(Fraction.ONE) < 0;
        Fraction k = Fraction.of(Integers.sqrt((small ? n.reciprocal() : n).floor()));
        Fraction next = k.plus(Fraction.ONE);
        return small ? new Enclosure(next.reciprocal(), k.reciprocal()) : new Enclosure(k, next);
    }

    /** N. */
    public Fraction radicand() {
        return radicand;
    }

    /** The root itself, if N is the square of a fraction. */
    public Optional<Fraction> exact() {
        return defaultEnclosure.isExact() ? Optional.of(defaultEnclosure.lower()) : Optional.empty();
    }

    /** [⌊√N⌋, ⌊√N⌋+1]; for N &lt; 1, [1/(k+1), 1/k] with k = ⌊√(1/N)⌋; for a square, the root itself. */
    public Enclosure defaultEnclosure() {
        return defaultEnclosure;
    }

    /** ⌊scale · √N⌋, for a scale ≥ 0. */
    public BigInteger floorTimes(BigInteger scale) {
        BigInteger scaled = Integers.multiply(Integers.square(scale), radicand.numerator());
        return Integers.sqrt(Integers.floorDivide(scaled, radicand.denominator()));
    }

    /** Compares the square of a value with N. */
    public SquareTest test(Fraction value) {
        return new SquareTest(radicand, value);
    }

    /** Where a value lies. */
    public Side sideOf(Fraction value) {
        return test(value).side();
    }

    /** Whether the root lies in this enclosure, its ends included. */
    public boolean isIn(Enclosure enclosure) {
        return sideOf(enclosure.lower()) != Side.UPPER && sideOf(enclosure.upper()) != Side.LOWER;
    }

    /** The enclosure whose ends are x and N/x, for x &gt; 0. */
    public Enclosure around(Fraction x) {
        if (x.signum() <= 0) {
            throw new IllegalArgumentException("a start must be positive");
        }
        Fraction partner = radicand.dividedBy(x);
        return sideOf(x) == Side.LOWER ? new Enclosure(x, partner) : new Enclosure(partner, x);
    }

    /** An enclosure of this root, with the value in place of the end on its side if the value is closer. */
    public Enclosure tighten(Enclosure enclosure, Fraction value) {
        return switch (sideOf(value)) {
            case EXACT -> new Enclosure(value, value);
            case LOWER -> value.compareTo(enclosure.lower()) > 0 ? new Enclosure(value, enclosure.upper()) : enclosure;
            case UPPER -> value.compareTo(enclosure.upper()) < 0 ? new Enclosure(enclosure.lower(), value) : enclosure;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Root that && radicand.equals(that.radicand);
    }

    @Override
    public int hashCode() {
        return radicand.hashCode();
    }

    /** As {@code √3} or {@code √(3/16)}. */
    @Override
    public String toString() {
        return radicand.isWhole() ? "√" + radicand : "√(" + radicand + ")";
    }
}
