package dev.surd.api.method;

import static java.math.BigInteger.ONE;

import dev.surd.api.internal.ValueStyle;
import dev.surd.api.number.Fraction;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.immutables.value.Value;

/** When a run ends. The first stop met ends it, if need be before step 1. */
@Value.Immutable
@ValueStyle
public abstract class Stops {
    /** {@code digits=6}, for a run that is given no stop. */
    public static final Stops DEFAULT = afterDigits(6);

    Stops() {}

    /** Builds any set of stops. */
    public static final class Builder extends ImmutableStops.Builder {
        Builder() {}
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** {@code steps=n}. */
    public static Stops afterSteps(long steps) {
        return builder().steps(steps).build();
    }

    /** {@code digits=d}. */
    public static Stops afterDigits(int digits) {
        return builder().digits(digits).build();
    }

    /** Stop after this many steps. The start is not a step. */
    public abstract OptionalLong steps();

    /** Stop once the enclosure {@link dev.surd.api.number.Enclosure#proves proves} this many digits. */
    public abstract OptionalInt digits();

    /** Stop before a step that finds a larger denominator. */
    public abstract Optional<BigInteger> maxDenominator();

    /** Stop when this value is found, or when the enclosure has passed it. */
    public abstract Optional<Fraction> until();

    /** Whether there is no stop. */
    public final boolean isEmpty() {
        return steps().isEmpty() && digits().isEmpty() && maxDenominator().isEmpty() && until().isEmpty();
    }

    @Value.Check
    void validate() {
        if (steps().orElse(0) < 0
                || digits().orElse(0) < 0
                || maxDenominator().orElse(ONE).signum() <= 0) {
            throw new IllegalArgumentException("steps and digits must not be negative, and maxden must be positive");
        }
    }
}
