package dev.surd.engine.odds;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A habit of stopping: after a number of steps that is drawn evenly from a range, or with no bound. */
record Stop(long least, long most, Weight prior) {
    private static final Weight FIXED = Weight.of(6, 10);
    private static final Weight RANGE = Weight.of(1, 20);

    private static final Stop ANY = new Stop(1, Long.MAX_VALUE, Weight.of(3, 20));

    private static final List<Stop> FREE = Stream.concat(
                    IntStream.of(2, 3, 4, 8, 16).mapToObj(most -> new Stop(1, most, RANGE)), Stream.of(ANY))
            .toList();

    /** All those that can stop at one of these steps. The priors add up to at most 1. */
    static List<Stop> reaching(LongStream steps) {
        return Stream.concat(
                        steps.distinct().mapToObj(k -> new Stop(k, k, FIXED.times(Weight.ofChoice(k)))), FREE.stream())
                .toList();
    }

    double chance(long step) {
        if (most == Long.MAX_VALUE) {
            return 1 / (step * (step + 1.0));
        }
        return least <= step && step <= most ? 1.0 / (most - least + 1) : 0;
    }

    String words() {
        if (most == Long.MAX_VALUE) {
            return "any number of steps";
        }
        return (least < most ? "up to " : "") + most + (most == 1 ? " step" : " steps");
    }
}
