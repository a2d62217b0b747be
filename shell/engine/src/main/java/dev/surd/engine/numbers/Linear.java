package dev.surd.engine.numbers;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.Optional;

/** r + sθ with s ≠ 0. Where θ is a square root it is only an operand: results take the form {@link QuadraticReal}. */
record Linear(Fraction rationalPart, Fraction coefficient, Irrational base) implements Real {
    static Real of(Fraction r, Fraction s, Irrational base) {
        if (s.signum() == 0) {
            return Real.of(r);
        }
        return base instanceof Radical radical && radical.root().degree() == 2
                ? Real.of(radical.root()).times(Real.of(s)).plus(Real.of(r))
                : new Linear(r, s, base);
    }

    /** An irrational number in this form. */
    private static Linear of(Real value) {
        if (value instanceof QuadraticReal real) {
            Quadratic surd = real.value();
            return new Linear(
                    surd.rationalPart(), surd.coefficient(), new Radical(Root.of(Fraction.of(surd.radicand()))));
        }
        return (Linear) value;
    }

    static ArithmeticException beyondReach() {
        return new ArithmeticException(BEYOND_REACH);
    }

    /** Of two numbers that are not both fractions. */
    static Real sum(Real a, Real b) {
        if (a.toFraction().isPresent()) {
            return sum(b, a);
        }
        Linear first = of(a);
        Fraction added = b.toFraction().isPresent() ? Fraction.ZERO : of(b).coefficientOf(first.base);
        return of(a.rationalPart().plus(b.rationalPart()), first.coefficient.plus(added), first.base);
    }

    /** The s that writes this number with another θ. */
    private Fraction coefficientOf(Irrational other) {
        return base.equals(other)
                ? coefficient
                : coefficient.times(other.pow(-1).times(unit()).toFraction().orElseThrow(Linear::beyondReach));
    }

    /** Of two numbers that are not both fractions: (r + sθ)(t + uφ) = r(t + uφ) + tsθ + suθφ. */
    static Real product(Real a, Real b) {
        if (a.toFraction().isPresent()) {
            return product(b, a);
        }
        Linear first = of(a);
        Fraction t = b.rationalPart();
        if (b.toFraction().isPresent()) {
            return of(first.rationalPart.times(t), first.coefficient.times(t), first.base);
        }
        Linear second = of(b);
        return b.times(Real.of(first.rationalPart))
                .plus(of(Fraction.ZERO, first.coefficient.times(t), first.base))
                .plus(first.base.times(second.base).times(Real.of(first.coefficient.times(second.coefficient))));
    }

    private Real unit() {
        return of(Fraction.ZERO, Fraction.ONE, base);
    }

    @Override
    public Optional<Fraction> toFraction() {
        return Optional.empty();
    }

    @Override
    public Optional<Quadratic> toQuadratic() {
        return base instanceof Radical
                ? base.pow(2)
                        .toFraction()
                        .flatMap(square -> of(rationalPart, coefficient, new Radical(Root.of(square)))
                                .toQuadratic())
                : Optional.empty();
    }

    @Override
    public Optional<Root> toRoot() {
        if (base instanceof Radical radical && rationalPart.signum() == 0 && coefficient.signum() > 0) {
            int degree = radical.root().degree();
            return Optional.of(Root.of(radical.root().radicand().times(coefficient.pow(degree)), degree));
        }
        return Optional.empty();
    }

    @Override
    public BigInteger floorTimes(BigInteger scale) {
        // Over the common denominator d this is (a + bθ)/d, and bθ is never whole.
        BigInteger d = Integers.multiply(rationalPart.denominator(), coefficient.denominator());
        BigInteger a = Integers.multiply(rationalPart.numerator(), coefficient.denominator());
        BigInteger b = Integers.multiply(coefficient.numerator(), rationalPart.denominator());
        BigInteger size = base.floorTimes(Integers.multiply(scale, b.abs()));
        return Integers.floorDivide(Integers.multiply(scale, a).add(b.signum() < 0 ? size.not() : size), d);
    }

    @Override
    public int signum() {
        if (rationalPart.signum() * coefficient.signum() >= 0) {
            return coefficient.signum();
        }
        return floorTimes(ONE).signum() < 0 ? -1 : 1;
    }

    @Override
    public Real negate() {
        return new Linear(rationalPart.negate(), coefficient.negate(), base);
    }

    @Override
    public Real pow(int exponent) {
        if (rationalPart.signum() == 0) {
            return base.pow(exponent).times(Real.of(coefficient.pow(exponent)));
        }
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? Real.of(Fraction.ONE) : this;
        }
        return Real.of(toQuadratic().orElseThrow(Linear::beyondReach).pow(exponent));
    }

    @Override
    public Real reciprocal() {
        return pow(-1);
    }

    @Override
    public Working working() {
        Working multiple = base.working(coefficient.abs());
        boolean negative = coefficient.signum() < 0;
        return rationalPart.signum() == 0
                ? Working.of("{}{}", negative ? "-" : "", multiple)
                : Working.of("{} {} {}", rationalPart, negative ? "−" : "+", multiple);
    }

    /** As 3π/4. The brackets of (∛2)/4 keep the division out from under the root. */
    static Working multiple(Fraction factor, String times, Working symbol) {
        Working top = factor.numerator().equals(ONE) ? symbol : Working.of("{}{}{}", factor.numerator(), times, symbol);
        boolean signed = Radical.SIGNS.indexOf(symbol.toString().charAt(0)) >= 0;
        return factor.isWhole() ? top : Working.of(signed ? "({})/{}" : "{}/{}", top, factor.denominator());
    }
}
