package dev.surd.api.check;

import dev.surd.api.internal.ValueStyle;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import org.immutables.value.Value;

/** The claim that a value lies on one side of a root. */
@Value.Immutable
@ValueStyle
public abstract class Claim {
    Claim() {}

    /** Builds a claim; all three parts are required. */
    public static final class Builder extends ImmutableClaim.Builder {
        Builder() {}
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** The claim that the value lies on this side of the root. */
    public static Claim of(Root root, Fraction value, Side side) {
        return builder().root(root).value(value).side(side).build();
    }

    /** The root. */
    public abstract Root root();

    /** The value. */
    public abstract Fraction value();

    /** The side claimed for it. */
    public abstract Side side();

    /** Whether the value does lie on that side. */
    public final boolean holds() {
        return root().sideOf(value()) == side();
    }
}
