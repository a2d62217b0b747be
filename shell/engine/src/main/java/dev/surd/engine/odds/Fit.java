package dev.surd.engine.odds;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How well some habits fit a work: the weight of them all, and the weightiest. */
public record Fit(Weight total, Optional<Habit> best) {
    public static final Fit NONE = new Fit(Weight.NONE, Optional.empty());

    /** One habit, and the rows of the work whose values it gives. */
    public record Habit(Weight weight, String words, Set<Integer> gives) {}

    /** With one habit more. It is put in words only if it is the best so far. */
    Fit plus(Weight weight, Supplier<String> words, Chances chances) {
        boolean isBest = best.isEmpty() || best.get().weight.compareTo(weight) < 0;
        return new Fit(total.plus(weight), isBest ? Optional.of(new Habit(weight, words.get(), chances.rows())) : best);
    }

    public Fit plus(Fit other) {
        return new Fit(
                total.plus(other.total),
                Stream.concat(best.stream(), other.best.stream()).max(Comparator.comparing(Habit::weight)));
    }
}
