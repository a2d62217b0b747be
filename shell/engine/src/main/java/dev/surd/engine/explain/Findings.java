package dev.surd.engine.explain;

import dev.surd.api.method.Guarantee;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import dev.surd.engine.result.Failure;
import java.util.List;
import java.util.Map;

/**
 * All that an inquiry found.
 *
 * @param notFound the methods that are neither in an explanation of one stage nor excluded
 * @param scores by method
 * @param faults the plugins that failed and took no further part, and any limit that cut the search short
 */
public record Findings(
        List<Explanation> found,
        List<Exclusion> excluded,
        List<String> notFound,
        List<NearMisses.Miss> near,
        Map<String, Scores> scores,
        List<Failure> faults) {
    static final Findings NONE = new Findings(List.of(), List.of(), List.of(), List.of(), Map.of(), List.of());

    /** A proof that a method does not give a value. */
    public record Exclusion(String method, Guarantee.Scope scope, Working reason) {}

    /** Whether a method gives the value, and how likely it was to give one like it. */
    public record Score(boolean gives, Fraction chance) {}

    /** From its default start: as the method stands, and with its options free. */
    public record Scores(Score plain, Score free) {}
}
