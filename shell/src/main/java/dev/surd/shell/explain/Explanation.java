package dev.surd.shell.explain;

import dev.surd.api.number.Fraction;
import dev.surd.shell.result.Fields;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A strategy that gives the claimed values. {@code ends} says that they are the ends of its last enclosure. */
public record Explanation(
        String strategy, List<String> methods, boolean ends, int choices, Optional<Long> labour, Fraction chance) {
    static final Comparator<Explanation> RANK = Comparator.comparingInt(Explanation::choices)
            .thenComparing(Explanation::chance)
            .thenComparing(explanation -> explanation.labour.orElse(Long.MAX_VALUE))
            .thenComparing(explanation -> explanation.strategy.length())
            .thenComparing(Explanation::strategy);

    public Fields data() {
        return new Fields()
                .put("strategy", strategy)
                .put("methods", methods)
                .put("ends", ends)
                .put("choices", choices)
                .put("labour", labour)
                .put("chance", chance);
    }
}
