package dev.surd.api.method;

import dev.surd.api.internal.ValueStyle;
import dev.surd.api.number.Fraction;
import java.util.Optional;
import org.immutables.value.Value;

/** A dated source for a method, or for what it rests on. */
@Value.Immutable
@ValueStyle
public abstract class Evidence {
    Evidence() {}

    /** Builds evidence; the source and the year are required. */
    public static final class Builder extends ImmutableEvidence.Builder {
        Builder() {}
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Evidence that holds for every radicand. */
    public static Evidence of(String source, int year) {
        return builder().source(source).year(year).build();
    }

    /** The text, such as {@code Elements V.12}. */
    public abstract String source();

    /** Its conventional year; negative for BC. */
    public abstract int year();

    /** The one radicand that the text treats, if it treats no other. */
    public abstract Optional<Fraction> onlyFor();
}
