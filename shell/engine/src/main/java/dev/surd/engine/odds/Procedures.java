package dev.surd.engine.odds;

import dev.surd.api.limit.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Weighs procedures on one work, over all their habits: which of a step's values is taken, when to stop, and the finish. */
public final class Procedures {
    /** In a long work, a habit that gives fewer values than this share has no weight worth finding. */
    private static final int FEWEST_ONE_IN = 8;

    /** What is done to the last value: {@code chance} is that of its becoming a row's, across a gap. */
    private record Finish(
            Weight prior, String words, Likelihood likelihood, IntFunction<ToDoubleFunction<Gap>> chance) {}

    /** A sighting that a finish turns into the value of a row, with this chance. */
    private record Ending(int row, Track.Sighting seen, double chance) {}

    private final List<Sample> work;
    private final Finish asItComes;
    private final List<Finish> roundings = new ArrayList<>();

    public Procedures(RoundingAlone rounding) {
        work = rounding.work();
        Slips slips = rounding.slips();
        asItComes = new Finish(Weight.ONE, "", slips.keeping(Optional.empty()), row -> gap -> gap.sign() == 0 ? 1 : 0);
        for (Unit unit : rounding.units()) {
            List<LongToDoubleFunction> multiples =
                    work.stream().map(sample -> sample.multiplesIn(unit)).toList();
            for (Mode mode : Mode.values()) {
                roundings.add(new Finish(
                        unit.prior().times(Mode.PRIOR),
                        ", then " + unit.words() + ", " + mode.words,
                        slips.keeping(Optional.of(unit)),
                        row -> gap -> mode.chance(gap, multiples.get(row))));
            }
        }
    }

    /** A procedure whose last value is written as it comes. The tracks are by row; a row with none is a slip. */
    public Fit asItComes(Weight prior, String words, SortedMap<Integer, Track> tracks) {
        return weigh(prior, words, tracks, asItComes);
    }

    /** A procedure whose last value is then rounded, in any of the ways that the true root may be. */
    public Fit thenRounded(Weight prior, String words, SortedMap<Integer, Track> tracks) {
        return roundings.stream()
                .map(finish -> weigh(prior, words, tracks, finish))
                .reduce(Fit.NONE, Fit::plus);
    }

    private Fit weigh(Weight prior, String words, SortedMap<Integer, Track> tracks, Finish finish) {
        Budget.checkpoint();
        List<Ending> endings = endings(tracks, finish);
        if (!matters(endings.size())) {
            return Fit.NONE;
        }
        boolean hasAChoice = endings.stream().anyMatch(ending -> ending.seen.among() > 1);
        Fit fit = Fit.NONE;
        for (Stop stop : Stop.reaching(endings.stream().mapToLong(ending -> ending.seen.step()))) {
            for (Taken taken : hasAChoice ? List.of(Taken.values()) : List.of(Taken.IN_HAND)) {
                Chances chances = new Chances(tracks.size());
                for (Ending ending : endings) {
                    chances.add(
                            ending.row,
                            stop.chance().applyAsDouble(ending.seen) * taken.chance(ending.seen) * ending.chance);
                }
                if (matters(chances.size())) {
                    Weight habit = prior.times(stop.prior())
                            .times(hasAChoice ? taken.prior() : Weight.ONE)
                            .times(finish.prior);
                    fit = fit.plus(
                            habit.times(finish.likelihood.of(chances)),
                            () -> words + ", " + stop.words() + taken.words + finish.words,
                            chances);
                }
            }
        }
        return fit;
    }

    private List<Ending> endings(SortedMap<Integer, Track> tracks, Finish finish) {
        List<Ending> endings = new ArrayList<>();
        tracks.forEach((row, track) -> {
            ToDoubleFunction<Gap> closes = finish.chance.apply(row);
            for (Track.Sighting seen : track.sightings) {
                double chance = closes.applyAsDouble(seen.gap());
                if (chance > 0) {
                    endings.add(new Ending(row, seen, chance));
                }
            }
        });
        return endings;
    }

    private boolean matters(int given) {
        return given * FEWEST_ONE_IN >= work.size();
    }

    /** The weight of a work that is all slips: what is left to a procedure that gives none of it. */
    public Weight givingNone() {
        return asItComes.likelihood.of(new Chances(0));
    }

    /** A strategy that was named in advance, and so has no prior. For each row, the chance that it gives the value. */
    public Weight named(List<Weight> chances) {
        return asItComes.likelihood.of(
                Chances.ofEachRow(work.size(), row -> chances.get(row).linear()));
    }
}
