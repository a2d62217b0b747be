package dev.surd.engine.explain;

import dev.surd.api.method.Options;
import dev.surd.api.method.Stops;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.strategy.Plan;
import dev.surd.engine.strategy.Start;

/** A stage without its stop. */
record Move(LoadedMethod method, Start start, Options options) {
    static final int FREE_START = 1;
    static final int FREE_OPTIONS = 2;

    /** The bits that one stage takes in the freedom of a whole strategy. */
    static final int FREEDOM_BITS = 2;

    /** What this move was free to choose. */
    int freedom() {
        return (start instanceof Start.Inherited ? 0 : FREE_START)
                | (options.names().isEmpty() ? 0 : FREE_OPTIONS);
    }

    Plan.Stage stage(long steps) {
        return new Plan.Stage(
                method,
                start,
                options,
                method.description().singleStep() ? Stops.builder().build() : Stops.afterSteps(steps));
    }
}
