package dev.surd.engine.odds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A root that was known only to a few units of the last place. Without this habit, a procedure that has not yet
 * converged would pass for the cause of any scatter, since it too is a few units out.
 */
final class RoughRoots {
    private static final List<Integer> REACHES = List.of(0, 1, 2, 3, 5, 10, 30);

    /** One or two values that are some units out are slips, not a habit. */
    private static final int FEWEST_VALUES = 3;

    private RoughRoots() {}

    /** For each reach below the root and each above it: any multiple of the unit within them, with equal chance. */
    static List<Rounding> fitting(List<Sample> work, Unit unit, Weight prior) {
        List<Rounding> habits = new ArrayList<>();
        Weight each = prior.times(Weight.of(1, (long) REACHES.size() * REACHES.size()));
        for (int below : work.size() < FEWEST_VALUES ? List.<Integer>of() : REACHES) {
            for (int above : REACHES) {
                if (below > 1 || above > 1) {
                    habits.add(new Rounding(
                            each,
                            unit.words() + ", " + words(below, above),
                            Optional.of(unit),
                            sample -> sample.multiplesIn(unit)
                                            .applyAsDouble(sample.finestWithin(sample.gap.sign() < 0 ? below : above))
                                    / (below + above)));
                }
            }
        }
        return habits;
    }

    private static String words(int below, int above) {
        return below == above
                ? "up to " + below + " units out"
                : below == 0 || above == 0
                        ? "up to " + (below + above) + " units too " + (below == 0 ? "high" : "low")
                        : "from " + below + " units too low to " + above + " too high";
    }
}
