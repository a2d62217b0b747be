package dev.surd.engine.strategy;

import dev.surd.api.limit.Budget;
import dev.surd.api.method.Options;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.Outcome;
import dev.surd.engine.work.Job;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A short run that shows a method at work. */
public record Example(Root root, Written strategy, Outcome outcome) {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final int STEPS = 2;

    /** On √3, or on a higher root of 100. There is none for a method that fails, hangs or takes no step there. */
    public static Optional<Example> of(LoadedMethod method) {
        try {
            return Optional.of(Job.start(Budget.current().withTime(PATIENCE), () -> run(method))
                            .await())
                    .filter(example -> example.outcome.failure().isEmpty() && example.outcome.steps() > 0);
        } catch (Failure e) {
            Budget.checkpoint();
            return Optional.empty();
        }
    }

    private static Example run(LoadedMethod method) {
        int degree = method.description().degrees().least();
        Root root = Root.of(Fraction.of(degree == 2 ? 3 : 100), degree);
        Options options = method.needsOption()
                ? method.offers(root, cut(root, 60)).stream().findFirst().orElse(Options.none())
                : Options.none();
        Plan.Stage stage = method.description().singleStep()
                ? new Plan.Stage(
                        method,
                        new Start.At(cut(root, 100)),
                        options,
                        Stops.builder().build())
                : new Plan.Stage(method, new Start.Inherited(), options, Stops.afterSteps(STEPS));
        return new Example(root, Written.of(List.of(stage)), new Execution(root, new Trace(STEPS, 1)).run(stage));
    }

    private static Fraction cut(Root root, long parts) {
        BigInteger scale = BigInteger.valueOf(parts);
        return Fraction.of(root.floorTimes(scale), scale);
    }
}
