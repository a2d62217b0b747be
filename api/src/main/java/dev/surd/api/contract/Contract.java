package dev.surd.api.contract;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.method.ApproximationMethod;
import java.util.List;

/**
 * The clauses that a plugin must pass. The testkit runs them under JUnit, and the shell under {@code verify}. They try
 * up to three of the degrees that the plugin says it takes.
 */
public final class Contract {
    private Contract() {}

    /** The clauses for a method. If it gives a guarantee, the check that it names must be among these. */
    public static List<Clause> forMethod(ApproximationMethod method, List<? extends BoundCheck> checks) {
        return new MethodClauses(method, List.copyOf(checks)).all();
    }

    /** The clauses for a check. */
    public static List<Clause> forCheck(BoundCheck check) {
        return new CheckClauses(check).all();
    }
}
