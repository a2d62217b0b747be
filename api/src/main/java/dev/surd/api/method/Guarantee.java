package dev.surd.api.method;

import dev.surd.api.internal.ValueStyle;
import org.immutables.value.Value;

/** A theorem about a method: every value that its steps find passes a check. */
@Value.Immutable
@ValueStyle
public abstract class Guarantee {
    /** The runs that the theorem covers. */
    public enum Scope {
        /** Every start and all options. */
        ANY,
        /** The default start, with no option given. */
        DEFAULT
    }

    Guarantee() {}

    /** The promise that, within the scope, the check with this id never says no. */
    public static Guarantee of(String check, Scope scope) {
        return ImmutableGuarantee.builder().check(check).scope(scope).build();
    }

    /** The id of the check. */
    public abstract String check();

    /** The runs that the promise covers. */
    public abstract Scope scope();
}
