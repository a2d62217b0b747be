package dev.surd.engine.odds;

import dev.surd.api.method.PlacedStep;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import java.util.ArrayList;
import java.util.List;

/** Where one run of a procedure came upon a value, or near enough to be rounded to it. */
public final class Track {
    /** After this many steps a value that is then rounded is, for any good method, the root rounded. */
    private static final int MOST_STEPS_TO_ROUND = 16;

    /** One of the {@code among} values of a step. */
    record Sighting(long step, int among, boolean inHand, boolean firstToSolvePell, Gap gap) {}

    final List<Sighting> sightings;

    private Track(List<Sighting> sightings) {
        this.sightings = sightings;
    }

    /** The track of these steps past a value. Near ones count only if the procedure may end by rounding. */
    public static Track of(List<PlacedStep> steps, Sample sample, boolean mayRound) {
        Fraction value = sample.value();
        boolean firstToSolvePell = solvesPell(sample.root(), value)
                && steps.stream()
                        .flatMap(step -> step.found().stream())
                        .filter(found -> solvesPell(sample.root(), found))
                        .limit(1)
                        .anyMatch(value::equals);
        List<Sighting> sightings = new ArrayList<>();
        for (PlacedStep step : steps) {
            for (Fraction found : step.found()) {
                boolean itself = found.equals(value);
                if (itself || (mayRound && step.number() <= MOST_STEPS_TO_ROUND)) {
                    Gap gap = Gap.between(value, found);
                    if (gap.canBeClosed()) {
                        sightings.add(new Sighting(
                                step.number(),
                                step.found().size(),
                                found.equals(step.value()),
                                itself && firstToSolvePell,
                                gap));
                        firstToSolvePell &= !itself;
                    }
                }
            }
        }
        return new Track(List.copyOf(sightings));
    }

    private static boolean solvesPell(Root root, Fraction value) {
        return root.degree() == 2 && root.test(value).residual().equals(Fraction.ONE);
    }
}
