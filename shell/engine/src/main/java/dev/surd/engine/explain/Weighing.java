package dev.surd.engine.explain;

import dev.surd.engine.odds.Fit;
import dev.surd.engine.odds.Procedures;
import dev.surd.engine.odds.RoundingAlone;
import dev.surd.engine.odds.Sample;
import dev.surd.engine.odds.Track;
import dev.surd.engine.odds.Weight;
import dev.surd.engine.result.Conclusion;
import dev.surd.engine.value.ImmutableConclusion;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The evidence of one work: every way that was tried on its values, against rounding alone. */
public final class Weighing {
    /** A work points to a procedure at these odds. */
    private static final BigDecimal CONVINCING = BigDecimal.valueOf(100);

    /** Methods within this factor of the best cannot be told from it. */
    private static final Weight INDISTINCT = Weight.of(1, 20);

    private final RoundingAlone rounding;
    private final Procedures procedures;

    /** A conclusion, and the values that its habit does not give. */
    public record Weighed(Conclusion conclusion, Set<Sample> misfits) {}

    public Weighing(List<Sample> work) {
        this.rounding = new RoundingAlone(work);
        this.procedures = new Procedures(rounding);
    }

    public RoundingAlone rounding() {
        return rounding;
    }

    /** {@code tracks} has those of each value of the work, in order. {@code tooEarly} methods come after their equals. */
    public Weighed conclude(List<Map<Way, Track>> tracks, Predicate<String> tooEarly) {
        if (tracks.isEmpty()) {
            return new Weighed(ImmutableConclusion.of(List.of(), Weight.ONE.figures(), Optional.of("exact")), Set.of());
        }
        Map<List<String>, Fit> fits = new LinkedHashMap<>();
        byWay(tracks).forEach((way, rows) -> {
            Fit fit = fit(way, rows, false);
            fits.merge(way.methods(), way.role() == Way.Role.BASIC ? fit.plus(fit(way, rows, true)) : fit, Fit::plus);
        });
        Fit all = fits.values().stream().reduce(Fit.NONE, Fit::plus);
        BigDecimal odds = odds(all.total().plus(procedures.givingNone())).figures();
        boolean points = odds.compareTo(CONVINCING) >= 0;
        Optional<Fit.Habit> habit = points ? all.best() : rounding.habit();
        Set<Sample> misfits = habit.stream()
                .flatMap(best -> IntStream.range(0, tracks.size())
                        .filter(row -> !best.gives().contains(row))
                        .boxed())
                .map(rounding.work()::get)
                .collect(Collectors.toSet());
        return new Weighed(
                ImmutableConclusion.of(
                        points ? likeliest(fits, tooEarly) : List.of(), odds, habit.map(Fit.Habit::words)),
                misfits);
    }

    private static Map<Way, SortedMap<Integer, Track>> byWay(List<Map<Way, Track>> tracks) {
        Map<Way, SortedMap<Integer, Track>> byWay = new LinkedHashMap<>();
        for (int row = 0; row < tracks.size(); row++) {
            for (Map.Entry<Way, Track> track : tracks.get(row).entrySet()) {
                byWay.computeIfAbsent(track.getKey(), unused -> new TreeMap<>()).put(row, track.getValue());
            }
        }
        return byWay;
    }

    private static List<String> likeliest(Map<List<String>, Fit> fits, Predicate<String> tooEarly) {
        Weight least =
                Collections.max(fits.values().stream().map(Fit::total).toList()).times(INDISTINCT);
        return fits.entrySet().stream()
                .filter(methods -> methods.getValue().total().compareTo(least) >= 0)
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparing(Fit::total).reversed()))
                .flatMap(methods -> methods.getKey().stream())
                .distinct()
                .sorted(Comparator.comparing(tooEarly::test))
                .toList();
    }

    private Fit fit(Way way, SortedMap<Integer, Track> tracks, boolean rounded) {
        // A basic way is as often rounded at the end as not.
        Weight prior = way.role() == Way.Role.BASIC ? way.prior().times(Weight.HALF) : way.prior();
        return rounded
                ? procedures.thenRounded(prior, way.words(), tracks)
                : procedures.asItComes(prior, way.words(), tracks);
    }

    /** The odds of one trial alone, as far as it has run. */
    Weight odds(Trial trial, boolean rounded) {
        SortedMap<Integer, Track> tracks = new TreeMap<>();
        for (Sample sample : rounding.work()) {
            tracks.put(tracks.size(), Track.of(trial.steps(), sample, rounded));
        }
        return odds(fit(trial.way(), tracks, rounded).total());
    }

    /** The odds of a strategy that was named in advance, and gives each value with one of these chances. */
    public Weight oddsOfNamed(List<Weight> chances) {
        return odds(procedures.named(chances));
    }

    private Weight odds(Weight weight) {
        return weight.over(rounding.weight());
    }
}
