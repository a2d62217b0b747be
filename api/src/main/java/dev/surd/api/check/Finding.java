package dev.surd.api.check;

import dev.surd.api.internal.ValueStyle;
import dev.surd.api.number.Working;
import org.immutables.value.Value;

/** A check's answer, with a reason that a reader can verify by hand. */
@Value.Immutable
@ValueStyle
public abstract class Finding {
    Finding() {}

    /** Builds a finding; both parts are required. */
    public static final class Builder extends ImmutableFinding.Builder {
        Builder() {}
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Yes, for a reason written as for {@link Working#of}. */
    public static Finding yes(String reason, Object... values) {
        return builder().verdict(Verdict.YES).detail(Working.of(reason, values)).build();
    }

    /** No, for a reason written as for {@link Working#of}. */
    public static Finding no(String reason, Object... values) {
        return builder().verdict(Verdict.NO).detail(Working.of(reason, values)).build();
    }

    /** Neither, for a reason written as for {@link Working#of}. */
    public static Finding notApplicable(String reason, Object... values) {
        return builder()
                .verdict(Verdict.NOT_APPLICABLE)
                .detail(Working.of(reason, values))
                .build();
    }

    /** The answer. */
    public abstract Verdict verdict();

    /** The reason. */
    public abstract Working detail();
}
