package dev.surd.engine.result;

import dev.surd.api.number.Fraction;
import java.math.BigInteger;
import java.util.Optional;
import org.immutables.value.Value;

/** What a pair of polygons proves of π. */
@Value.Immutable
@ResultStyle
public interface PiBounds {
    /** The number of sides reached. */
    BigInteger sides();

    /** The bound from the inner polygon, unless one of its roots was on the wrong side. */
    Optional<Fraction> lower();

    /** The bound from the outer polygon, unless one of its roots was on the wrong side. */
    Optional<Fraction> upper();

    /** What cut the doubling short. */
    Optional<Failure> failure();
}
