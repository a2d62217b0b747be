package dev.surd.engine.numbers;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** A fraction, or r + s√c. These are closed under division, as the other reals are not. */
record QuadraticReal(Quadratic value) implements Real {
    /** The sum or the product, which fails only if the two have different roots. */
    Real with(QuadraticReal other, BinaryOperator<Quadratic> operation) {
        try {
            return Real.of(operation.apply(value, other.value));
        } catch (ArithmeticException differentRoots) {
            throw Linear.beyondReach();
        }
    }

    @Override
    public Fraction rationalPart() {
        return value.rationalPart();
    }

    @Override
    public Optional<Fraction> toFraction() {
        return value.toFraction();
    }

    @Override
    public Optional<Quadratic> toQuadratic() {
        return Optional.of(value);
    }

    @Override
    public Optional<Root> toRoot() {
        return rationalPart().signum() == 0 && value.coefficient().signum() > 0
                ? Optional.of(Root.of(value.coefficient().pow(2).times(Fraction.of(value.radicand()))))
                : Optional.empty();
    }

    @Override
    public BigInteger floorTimes(BigInteger scale) {
        return value.floorTimes(scale);
    }

    @Override
    public int signum() {
        return value.signum();
    }

    @Override
    public Real negate() {
        return Real.of(value.negate());
    }

    @Override
    public Real pow(int exponent) {
        return Real.of(value.pow(exponent));
    }

    @Override
    public Real reciprocal() {
        return Real.of(value.reciprocal());
    }

    @Override
    public Working working() {
        return value.working();
    }
}
