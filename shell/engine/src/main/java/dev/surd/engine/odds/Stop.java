package dev.surd.engine.odds;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A habit of stopping. {@code chance} is that of its ending on the step of a sighting. */
record Stop(Weight prior, String words, ToDoubleFunction<Track.Sighting> chance) {
    private static final Weight FIXED = Weight.of(11, 20);
    private static final Weight UP_TO = Weight.of(1, 20);

    private static final Stop ANY =
            new Stop(Weight.of(3, 20), "any number of steps", seen -> 1 / (seen.step() * (seen.step() + 1.0)));

    /** Without it, the method that takes one step to that value would pass for likelier than those that take many. */
    private static final Stop AT_PELL =
            new Stop(Weight.of(1, 20), "until p² − Nq² = 1", seen -> seen.firstToSolvePell() ? 1 : 0);

    private static final List<Stop> FREE = Stream.concat(
                    IntStream.of(2, 3, 4, 8, 16).mapToObj(Stop::upTo), Stream.of(ANY, AT_PELL))
            .toList();

    /** All those that can stop at one of these steps. The priors add up to at most 1. */
    static List<Stop> reaching(LongStream steps) {
        return Stream.concat(steps.distinct().mapToObj(Stop::after), FREE.stream())
                .toList();
    }

    private static Stop after(long steps) {
        return new Stop(
                FIXED.times(Weight.ofChoice(steps)),
                steps + (steps == 1 ? " step" : " steps"),
                seen -> seen.step() == steps ? 1 : 0);
    }

    private static Stop upTo(int most) {
        return new Stop(UP_TO, "up to " + most + " steps", seen -> seen.step() <= most ? 1.0 / most : 0);
    }
}
