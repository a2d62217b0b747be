package dev.surd.engine.explain;

import dev.surd.api.number.Fraction;
import dev.surd.engine.strategy.Written;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A strategy that gives the claimed values. {@code ends} says that they are the ends of its last enclosure. */
public record Explanation(Written strategy, boolean ends, Optional<Long> labour, Fraction chance) {
    static final Comparator<Explanation> RANK = Comparator.comparingInt(Explanation::choices)
            .thenComparing(Explanation::chance)
            .thenComparing(explanation -> explanation.labour.orElse(Long.MAX_VALUE))
            .thenComparing(explanation -> explanation.strategy.text().length())
            .thenComparing(explanation -> explanation.strategy.text());

    public List<String> methods() {
        return strategy.methods();
    }

    public int choices() {
        return strategy.choices();
    }
}
