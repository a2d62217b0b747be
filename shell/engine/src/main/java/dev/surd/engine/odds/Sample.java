package dev.surd.engine.odds;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A value that a text gives for a root that is not exact. It belongs to one thread at a time. */
public final class Sample {
    /** Enough for every unit that a {@link Gap} can tell. */
    private static final int GUARD_BITS = 96;

    private final Root root;
    private final Fraction value;

    /** Whether the text writes it in base 60. That decides how its rounding is named, and never the odds. */
    final boolean inSixties;

    /** A fraction that stands for the root, being far closer to it than the value is. */
    final Fraction truth;

    final Gap gap;

    /** The distance from the root, in units of 1/q for a value p/q. */
    final Fraction distance;

    private final double linearDistance;
    private final IdentityHashMap<Unit, LongToDoubleFunction> multiples = new IdentityHashMap<>();
    private CloseFractions.@Nullable Reign reign;

    public Sample(Root root, Fraction value, boolean inSixties) {
        this.inSixties = inSixties;
        this.root = root;
        this.value = value;
        BigInteger q = value.denominator();
        BigInteger scale = q.shiftLeft(q.bitLength() + GUARD_BITS);
        BigInteger top = root.floorTimes(scale).shiftLeft(1).add(BigInteger.ONE);
        this.truth = Fraction.of(top, scale.shiftLeft(1), BigInteger.ONE);
        this.gap = Gap.between(value, truth);
        BigInteger units = scale.divide(q).shiftLeft(1);
        this.distance =
                Fraction.of(value.numerator().multiply(units).subtract(top).abs(), units, BigInteger.ONE);
        this.linearDistance =
                Weight.of(distance.numerator()).over(Weight.of(units)).linear();
    }

    public Root root() {
        return root;
    }

    public Fraction value() {
        return value;
    }

    /** About the largest j for which it is less than so many units of 1/jq from the root. */
    long finestWithin(double units) {
        return (long) (units / linearDistance);
    }

    /** {@link Unit#multiplesOf} its denominator. */
    LongToDoubleFunction multiplesIn(Unit unit) {
        return multiples.computeIfAbsent(unit, unused -> unit.multiplesOf(value.denominator()));
    }

    boolean canBeWrittenIn(Unit unit) {
        return multiplesIn(unit).applyAsDouble(Long.MAX_VALUE) > 0;
    }

    CloseFractions.Reign reign() {
        if (reign == null) {
            reign = CloseFractions.Reign.of(this);
        }
        return reign;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sample that && root.equals(that.root) && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return 31 * root.hashCode() + value.hashCode();
    }
}
