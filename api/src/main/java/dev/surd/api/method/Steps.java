package dev.surd.api.method;

import dev.surd.api.number.Fraction;
import java.util.Objects;
import java.util.function.Function;

/** The steps of one run, each worked out when it is asked for. */
@FunctionalInterface
public interface Steps {
    /** The next step, or {@link Step#end}. It is not asked for again after the end, nor once the root is hit. */
    Step next();

    /** The steps of x → f(x): each goes on from the value in hand after the one before. */
    static Steps iterate(Fraction start, Function<Fraction, Step> rule) {
        return new Steps() {
            private Fraction x = start;

            @Override
            public Step next() {
                Step step = Objects.requireNonNull(rule.apply(x), "the rule returned null");
                x = step.isEnd() ? x : step.value();
                return step;
            }
        };
    }
}
