package dev.surd.engine.explain;

import dev.surd.api.method.PlacedStep;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.result.Failure;
import dev.surd.engine.strategy.Written;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries every method, with every start and offer, and then chains of them, for one value or a pair. */
final class Search {
    /** How many steps a stage may take before another follows it: as it stands, and with a choice. */
    static final int PLAIN_LEAD = 16;

    static final int VARIANT_LEAD = 3;

    private final Root root;
    private final List<Fraction> values;
    private final Trials trials;
    private final List<Repertoire> repertoires;
    private final List<Set<Fraction>> lookAlikes;
    private final Set<Fraction> watched = new HashSet<>();
    private final Map<List<String>, Family> families = new HashMap<>();
    private final List<Route> hits = new ArrayList<>();
    private final NearMisses nearMisses;

    Search(Root root, List<Fraction> values, Collection<LoadedMethod> methods) {
        this.root = root;
        this.values = values;
        this.trials = new Trials(root, values);
        this.repertoires = methods.stream()
                .map(method -> new Repertoire(method, root, values.get(0), trials))
                .toList();
        this.lookAlikes =
                values.stream().map(value -> LookAlikes.of(root, value)).toList();
        this.nearMisses = new NearMisses(root, values);
        lookAlikes.forEach(watched::addAll);
        watched.addAll(values);
    }

    void run(int depth) {
        // In a pair, an end of the default enclosure needs no finding.
        Set<Fraction> given = values.stream()
                .filter(value -> values.size() > 1 && root.defaultEnclosure().hasEnd(value))
                .collect(Collectors.toSet());
        Collection<Route> routes = List.of(Route.origin(root, given));
        for (int stage = 1; stage <= depth; stage++) {
            Map<List<Object>, Route> next = new LinkedHashMap<>();
            for (Route route : routes) {
                for (Repertoire repertoire : repertoires) {
                    extend(route, repertoire, stage < depth ? Optional.of(next) : Optional.empty());
                }
            }
            routes = next.values();
        }
    }

    private void extend(Route route, Repertoire repertoire, Optional<Map<List<Object>, Route>> next) {
        List<String> methods = Stream.concat(
                        route.methods().stream(), Stream.of(repertoire.method().id()))
                .toList();
        Family family = family(methods);
        family.enteredFrom(route);
        Set<Move> moves = new LinkedHashSet<>();
        values.forEach(value -> moves.addAll(repertoire.movesAfter(route, value)));
        boolean repeats = methods.size() > 1
                && methods.get(methods.size() - 2).equals(repertoire.method().id());
        for (Move move : moves) {
            if (repeats && move.freedom() == 0 && route.freedom() == 0) {
                continue;
            }
            int freedom = route.freedomWith(move);
            boolean leads = !repertoire.tailors() && move.freedom() != (Move.FREE_START | Move.FREE_OPTIONS);
            int lead = !leads ? 0 : freedom == 0 && route.stages().isEmpty() ? PLAIN_LEAD : VARIANT_LEAD;
            Set<Fraction> found = route.found();
            boolean hit = false;
            for (PlacedStep step : trials.steps(move, route)) {
                boolean claimed = false;
                for (Fraction value : step.found()) {
                    if (watched.contains(value)) {
                        family.gave(value, freedom);
                        claimed |= values.contains(value);
                    }
                }
                if (claimed && !hit) {
                    found = Stream.concat(found.stream(), step.found().stream().filter(values::contains))
                            .collect(Collectors.toSet());
                    hit = found.containsAll(values);
                    if (hit) {
                        hits.add(route.then(move, step, found));
                    }
                }
                if (route.stages().isEmpty() && leads) {
                    nearMisses.consider(move, step);
                }
                if (next.isPresent()
                        && !hit
                        && step.number() <= lead
                        && !step.enclosure().isExact()
                        && !step.enclosure().equals(route.enclosure())) {
                    next.get().putIfAbsent(List.of(methods, step.enclosure(), found), route.then(move, step, found));
                }
            }
        }
    }

    /** Ranked. Variants of one method that end on the same enclosure are folded, and so are those of one chain. */
    List<Explanation> explanations() {
        Map<List<Object>, List<Route>> alike = new LinkedHashMap<>();
        for (Route hit : hits) {
            Object outcome = hit.stages().size() == 1 ? hit.enclosure() : ends(hit);
            alike.computeIfAbsent(List.of(hit.methods(), outcome), unused -> new ArrayList<>())
                    .add(hit);
        }
        List<Explanation> explanations = new ArrayList<>();
        for (List<Route> routes : alike.values()) {
            int fewest = routes.stream().mapToInt(Route::choices).min().orElseThrow();
            routes.stream()
                    .filter(route -> route.choices() == fewest)
                    .map(this::explanation)
                    .min(Explanation.RANK)
                    .ifPresent(explanations::add);
        }
        explanations.sort(Explanation.RANK);
        return explanations;
    }

    private Explanation explanation(Route route) {
        return new Explanation(
                Written.of(route.stages()), ends(route), route.labour(), chance(route.methods(), route.freedom()));
    }

    private boolean ends(Route route) {
        return values.stream().allMatch(route.enclosure()::hasEnd);
    }

    /** For a pair, the smaller of the two shares. */
    private Fraction chance(List<String> methods, int freedom) {
        Family family = family(methods);
        return lookAlikes.stream().map(alike -> family.chance(alike, freedom)).reduce(Fraction.ONE, Fraction::min);
    }

    /** Whether a method alone found this value with no more than this freedom. */
    boolean gives(String method, Fraction value, int freedom) {
        return family(List.of(method)).hasGiven(value, freedom);
    }

    Findings.Score score(String method, int freedom) {
        return new Findings.Score(gives(method, values.get(0), freedom), chance(List.of(method), freedom));
    }

    private Family family(List<String> methods) {
        String last = methods.get(methods.size() - 1);
        return families.computeIfAbsent(
                methods,
                unused -> new Family(
                        repertoires.stream()
                                .filter(repertoire -> repertoire.method().id().equals(last))
                                .findFirst()
                                .orElseThrow(),
                        trials));
    }

    NearMisses nearMisses() {
        return nearMisses;
    }

    Map<String, Failure> faults() {
        return trials.faults();
    }
}
