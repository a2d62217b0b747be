package dev.surd.engine.result;

import dev.surd.api.method.Stops;
import dev.surd.api.number.Root;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** Several strategies on one root, with one goal. */
@Value.Immutable
@Value.Enclosing
@ResultStyle
public interface Comparison {
    /** The root. */
    Root root();

    /** The stops of each stage that has none of its own. */
    Stops goal();

    /** A row for each strategy, in the order given. */
    List<Row> rows();

    /** A plugin's fault, or the end of the whole budget. A row that only ran out of its own time is no failure. */
    Optional<Failure> failure();

    /** One strategy's run. */
    @Value.Immutable
    interface Row {
        /** The strategy. */
        Strategy strategy();

        /** Whether some stage kept a stop of its own. */
        boolean ownStop();

        /** How it ended. */
        Outcome outcome();
    }
}
