package dev.surd.engine.result;

import dev.surd.api.method.Guarantee;
import dev.surd.api.number.Working;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** Where a value, or a pair of bounds, may have come from. */
@Value.Immutable
@Value.Enclosing
@ResultStyle
public interface Explanation {
    /** What it points to. */
    Conclusion conclusion();

    /** The strategies that give it, weightiest first. */
    List<Found> found();

    /** The methods that are proved not to give it. */
    List<Exclusion> excluded();

    /** The fault of a plugin that took no further part, or the limit that cut the search short. */
    Optional<Failure> failure();

    /** A strategy that gives the values. */
    @Value.Immutable
    interface Found {
        /** The strategy. */
        Strategy strategy();

        /** The odds against rounding alone, to two figures, of this and all that do the same thing here. */
        BigDecimal odds();

        /** Whether the values are ends of its last enclosure. */
        boolean ends();

        /** Whether it uses a method that no text shows by the year in question. */
        boolean anachronism();

        /** Its single-digit operations, if they were counted. */
        Optional<Long> labour();
    }

    /** A proof that no step of a method finds a value, unless it is cut or scaled. */
    @Value.Immutable
    interface Exclusion {
        /** The id of the method. */
        String method();

        /** The runs that the proof covers. */
        Guarantee.Scope scope();

        /** The check that the method's values all pass, and how this one fails it. */
        Working reason();
    }
}
