package dev.surd.engine.explain;

import dev.surd.api.number.Fraction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All the strategies that the search tried with one sequence of methods, and the look-alikes that they gave. */
final class Family {
    /** A method that tailors its offers has to be run anew for each look-alike, so it is tried on fewer. */
    private static final int TAILORED_SAMPLE = 32;

    private final Repertoire last;
    private final Trials trials;
    private final List<Route> entries = new ArrayList<>();
    private final Map<Integer, Set<Fraction>> givenByFreedom = new HashMap<>();
    private final Map<List<Object>, Fraction> chances = new HashMap<>();

    Family(Repertoire last, Trials trials) {
        this.last = last;
        this.trials = trials;
    }

    /** Notes a route from which the last method was tried. */
    void enteredFrom(Route route) {
        entries.add(route);
    }

    void gave(Fraction value, int freedom) {
        givenByFreedom.computeIfAbsent(freedom, unused -> new HashSet<>()).add(value);
    }

    /** The share of these look-alikes that the family explains when it is free in the same things, or fewer. */
    Fraction chance(Set<Fraction> lookAlikes, int freedom) {
        if (last.tailors()) {
            List<Fraction> sample = lookAlikes.stream().limit(TAILORED_SAMPLE).toList();
            return chances.computeIfAbsent(
                    List.of(sample, freedom),
                    unused -> Fraction.of(
                            sample.stream()
                                    .filter(value -> hasGiven(value, freedom) || givesIfAsked(value, freedom))
                                    .count(),
                            sample.size()));
        }
        long explained = givenByFreedom.entrySet().stream()
                .filter(given -> isWithin(given.getKey(), freedom))
                .flatMap(given -> given.getValue().stream())
                .distinct()
                .filter(lookAlikes::contains)
                .count();
        return Fraction.of(explained, lookAlikes.size());
    }

    boolean hasGiven(Fraction value, int freedom) {
        return givenByFreedom.entrySet().stream()
                .anyMatch(given ->
                        isWithin(given.getKey(), freedom) && given.getValue().contains(value));
    }

    /** With the options that the method would have offered for this value. The finest routes are the likeliest. */
    private boolean givesIfAsked(Fraction value, int freedom) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Route route = entries.get(i);
            if (!isWithin(route.freedom(), freedom >> Move.FREEDOM_BITS)) {
                continue;
            }
            for (Move move : last.movesAfter(route, value)) {
                if (isWithin(route.freedomWith(move), freedom)
                        && trials.steps(move, route).stream()
                                .anyMatch(step -> step.found().contains(value))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isWithin(int used, int freedom) {
        return (used & ~freedom) == 0;
    }
}
