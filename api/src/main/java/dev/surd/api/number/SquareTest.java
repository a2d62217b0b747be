package dev.surd.api.number;

import dev.surd.api.arithmetic.Integers;
import java.math.BigInteger;

/** The test of p/q against √(a/b): b·p² beside a·q². */
public final class SquareTest {
    private final Fraction radicand;
    private final Fraction value;
    private final BigInteger left;
    private final BigInteger right;

    SquareTest(Fraction radicand, Fraction value) {
        this.radicand = radicand;
        this.value = value;
        this.left = Integers.multiply(radicand.denominator(), Integers.square(value.numerator()));
        this.right = Integers.multiply(radicand.numerator(), Integers.square(value.denominator()));
    }

    /** Where the value lies. A negative value lies below, whatever its square. */
    public Side side() {
        return value.signum() < 0 ? Side.LOWER : Side.of(left.compareTo(right));
    }

    /** b·p². */
    public BigInteger left() {
        return left;
    }

    /** a·q². */
    public BigInteger right() {
        return right;
    }

    /** p² − Nq². */
    public Fraction residual() {
        return Fraction.of(left.subtract(right), radicand.denominator());
    }

    /** As {@code 265² = 70225 < 70227 = 3·153²}. */
    public Working working() {
        if (value.signum() < 0) {
            return Working.of("{} is negative, and no root is", value);
        }
        Working first = radicand.isWhole()
                ? Working.of("{}² = {}", value.numerator(), left)
                : Working.of("{}·{}² = {}", radicand.denominator(), value.numerator(), left);
        return value.isWhole()
                ? Working.of("{} {} {}", first, side().symbol(), right)
                : Working.of(
                        "{} {} {} = {}·{}²", first, side().symbol(), right, radicand.numerator(), value.denominator());
    }
}
