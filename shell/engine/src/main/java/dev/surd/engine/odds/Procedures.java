package dev.surd.engine.odds;

import dev.surd.api.limit.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighs procedures on one work, over all their habits: which of a step's values is taken, when to stop, and the finish. */
public final class Procedures {
    /** In a long work, a habit that gives fewer values than this share has no weight worth finding. */
    private static final int FEWEST_ONE_IN = 8;

    private enum Taken {
        IN_HAND("", 7),
        OTHER(", taking its other value", 2),
        ANY(", taking either value", 1);

        final String words;
        final int tenths;

        Taken(String words, int tenths) {
            this.words = words;
            this.tenths = tenths;
        }

        double chance(Track.Sighting seen) {
            return seen.among() == 1
                    ? 1
                    : switch (this) {
                        case IN_HAND -> seen.inHand() ? 1 : 0;
                        case OTHER -> seen.inHand() ? 0 : 1.0 / (seen.among() - 1);
                        case ANY -> 1.0 / seen.among();
                    };
        }
    }

    /** What is done to the last value: {@code chance} is that of its becoming the one in a row of the work. */
    private record Finish(Weight prior, String words, Likelihood likelihood, Chance chance) {}

    @FunctionalInterface
    private interface Chance {
        double of(int row, Gap gap);
    }

    private final int values;
    private final Finish asItComes;
    private final List<Finish> roundings = new ArrayList<>();

    public Procedures(RoundingAlone rounding) {
        List<Sample> work = rounding.work();
        values = work.size();
        asItComes = new Finish(
                Weight.ONE, "", rounding.likelihood(Optional.empty()), (row, gap) -> gap.sign() == 0 ? 1 : 0);
        for (Unit unit : Units.fitting(work)) {
            List<LongToDoubleFunction> units =
                    work.stream().map(sample -> sample.multiplesIn(unit)).toList();

            for (Mode mode : Mode.values()) {
                roundings.add(new Finish(
                        unit.prior().times(Mode.PRIOR),
                        ", then " + unit.words() + ", " + mode.words,
                        rounding.likelihood(Optional.of(unit)),
                        (row, gap) -> mode.chance(gap, units.get(row))));
            }
        }
    }

    /** A procedure whose last value is written as it comes. The tracks are by row; a row with none is a slip. */
    public Fit asItComes(Weight prior, String words, SortedMap<Integer, Track> tracks) {
        return weigh(prior, words, tracks, List.of(asItComes));
    }

    /** A procedure whose last value is then rounded, in any of the ways that the true root may be. */
    public Fit thenRounded(Weight prior, String words, SortedMap<Integer, Track> tracks) {
        return weigh(prior, words, tracks, roundings);
    }

    private Fit weigh(Weight prior, String words, SortedMap<Integer, Track> tracks, List<Finish> finishes) {
        int[] rows = tracks.keySet().stream().mapToInt(Integer::intValue).toArray();
        List<List<Track.Sighting>> seen =
                tracks.values().stream().map(track -> track.sightings).toList();
        List<Stop> stops = Stop.reaching(seen.stream().flatMap(List::stream).mapToLong(Track.Sighting::step));
        boolean oneValueAStep = seen.stream().flatMap(List::stream).allMatch(sighting -> sighting.among() == 1);
        Fit fit = Fit.NONE;
        for (Finish finish : finishes) {
            Budget.checkpoint();
            double[][] closing = closing(finish, rows, seen);
            if (!matters(Stream.of(closing).filter(row -> row.length > 0).count())) {
                continue;
            }
            for (Taken taken : oneValueAStep ? List.of(Taken.IN_HAND) : List.of(Taken.values())) {
                Weight chosen =
                        prior.times(finish.prior).times(oneValueAStep ? Weight.ONE : Weight.of(taken.tenths, 10));
                for (Stop stop : stops) {
                    double[] chances = new double[rows.length];
                    int given = 0;
                    for (int i = 0; i < rows.length; i++) {
                        for (int k = 0; k < closing[i].length; k++) {
                            Track.Sighting sighting = seen.get(i).get(k);
                            chances[i] +=
                                    stop.chance().applyAsDouble(sighting) * taken.chance(sighting) * closing[i][k];
                        }
                        given += chances[i] > 0 ? 1 : 0;
                    }
                    if (matters(given)) {
                        Weight weight = chosen.times(stop.prior()).times(finish.likelihood.of(rows, chances));
                        fit = fit.plus(
                                weight,
                                () -> words + ", " + stop.words() + taken.words + finish.words,
                                rows,
                                chances,
                                1);
                    }
                }
            }
        }
        return fit;
    }

    /** For each row, the chance that the finish turns each sighting into its value; nothing if it can turn none. */
    private static double[][] closing(Finish finish, int[] rows, List<List<Track.Sighting>> seen) {
        double[][] closing = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            double[] chances = new double[seen.get(i).size()];
            double sum = 0;
            for (int k = 0; k < chances.length; k++) {
                chances[k] = finish.chance.of(rows[i], seen.get(i).get(k).gap());
                sum += chances[k];
            }
            closing[i] = sum > 0 ? chances : new double[0];
        }
        return closing;
    }

    private boolean matters(long given) {
        return given * FEWEST_ONE_IN >= values;
    }

    /** The weight of a work that is all slips: what is left to a procedure that gives none of it. */
    public Weight givingNone() {
        return asItComes.likelihood.of(new int[0], new double[0]);
    }

    /** A strategy that was named in advance, and so has no prior. For each row, the chance that it gives the value. */
    public Weight named(List<Weight> chances) {
        return asItComes.likelihood.of(
                IntStream.range(0, values).toArray(),
                chances.stream().mapToDouble(Weight::linear).toArray());
    }
}
