package dev.surd.engine.numbers;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import java.math.BigInteger;

/** A root that is not a fraction. */
public record Radical(Root root) implements Irrational {
    /** The signs for the degrees 2, 3 and 4. */
    public static final String SIGNS = "√∛∜";

    /** As {@link Root#toString} writes it, but with numbers that can be shortened. */
    public static Working working(Root root) {
        Working under = Working.of(root.radicand().isWhole() ? "{}" : "({})", root.radicand());
        return root.degree() - 2 < SIGNS.length()
                ? Working.of("{}{}", SIGNS.charAt(root.degree() - 2), under)
                : Working.of("{}^(1/{})", under, root.degree());
    }

    @Override
    public BigInteger floorTimes(BigInteger scale) {
        return root.floorTimes(scale);
    }

    @Override
    public Real pow(int exponent) {
        int common = gcd(exponent, root.degree());
        Fraction radicand = root.radicand().pow(exponent / common);
        return common == root.degree() ? Real.of(radicand) : Real.of(Root.of(radicand, root.degree() / common));
    }

    @Override
    public Real times(Irrational other) {
        if (!(other instanceof Radical that)) {
            throw Linear.beyondReach();
        }
        int degree = root.degree() / gcd(root.degree(), that.root.degree()) * that.root.degree();
        if (degree > Root.MOST_DEGREE) {
            throw new ArithmeticException("these make a root of degree " + degree + ", above " + Root.MOST_DEGREE);
        }
        return Real.of(Root.of(radicandAt(degree).times(that.radicandAt(degree)), degree));
    }

    private Fraction radicandAt(int degree) {
        return root.radicand().pow(degree / root.degree());
    }

    private static int gcd(int a, int b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    @Override
    public Working working(Fraction factor) {
        return Linear.multiple(factor, root.degree() - 2 < SIGNS.length() ? "" : "·", working(root));
    }
}
