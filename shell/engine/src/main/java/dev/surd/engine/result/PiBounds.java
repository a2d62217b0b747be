package dev.surd.engine.result;

import dev.surd.api.number.Fraction;
import java.math.BigInteger;
import java.util.Optional;
import org.immutables.value.Value;

/** What polygons prove of π. */
@Value.Immutable
@ResultStyle
public interface PiBounds {
    /** The number of sides reached. */
    BigInteger sides();

    /** The bound from inside the circle, unless a root on the wrong side has spoilt it. */
    Optional<Fraction> lower();

    /** The bound from outside the circle, unless a root on the wrong side has spoilt it. */
    Optional<Fraction> upper();

    /** What cut the doubling short. */
    Optional<Failure> failure();
}
