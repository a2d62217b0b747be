package dev.surd.api.number;

import dev.surd.api.arithmetic.Integers;
import java.math.BigInteger;

/** The test of p/q against the n-th root of a/b: b·pⁿ beside a·qⁿ. For a square root, these are squares. */
public final class SquareTest {
    private final Fraction radicand;
    private final int degree;
    private final Fraction value;
    private final BigInteger left;
    private final BigInteger right;

    SquareTest(Fraction radicand, int degree, Fraction value) {
        this.degree = degree;
        this.radicand = radicand;
        this.value = value;
        this.left = Integers.multiply(radicand.denominator(), power(value.numerator(), degree));
        this.right = Integers.multiply(radicand.numerator(), power(value.denominator(), degree));
    }

    /** Any number within the limit on size may be squared; a higher power must itself be within it. */
    static BigInteger power(BigInteger base, int degree) {
        return degree == 2 ? Integers.square(base) : Integers.pow(base, degree);
    }

    /** Where the value lies. A negative value lies below, whatever its power. */
    public Side side() {
        return value.signum() < 0 ? Side.LOWER : Side.of(left.compareTo(right));
    }

    /** b·pⁿ. */
    public BigInteger left() {
        return left;
    }

    /** a·qⁿ. */
    public BigInteger right() {
        return right;
    }

    /** pⁿ − Nqⁿ. */
    public Fraction residual() {
        return Fraction.of(left.subtract(right), radicand.denominator());
    }

    /** As {@code 265² = 70225 < 70227 = 3·153²}. */
    public Working working() {
        if (value.signum() < 0) {
            return Working.of("{} is negative, and no root is", value);
        }
        Working top = Working.power(value.numerator(), degree);
        Working first = radicand.isWhole()
                ? Working.of("{} = {}", top, left)
                : Working.of("{}·{} = {}", radicand.denominator(), top, left);
        return value.isWhole()
                ? Working.of("{} {} {}", first, side().symbol(), right)
                : Working.of(
                        "{} {} {} = {}·{}",
                        first,
                        side().symbol(),
                        right,
                        radicand.numerator(),
                        Working.power(value.denominator(), degree));
    }
}
