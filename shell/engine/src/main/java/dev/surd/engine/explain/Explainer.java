package dev.surd.engine.explain;

import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.check.Verdict;
import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.method.Guarantee;
import dev.surd.api.method.PluginException;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.plugin.LoadedCheck;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.result.Failure;
import dev.surd.engine.strategy.Written;
import dev.surd.engine.work.Job;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Asks of a value, or of a pair, which strategies give it and which cannot. One explainer serves many threads. */
public final class Explainer {
    public static final int DEFAULT_DEPTH = 2;
    public static final int DEEPEST = 3;

    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(2);

    /** For a search that was cut short; the shell waits a second for it. */
    private static final Duration TIME_TO_SUM_UP = Duration.ofMillis(800);

    private final List<LoadedMethod> methods = new ArrayList<>();
    private final Map<String, LoadedCheck> checks;
    private final List<Failure> setAside = new ArrayList<>();

    /** Leaves out any method that fails on an easy root, or never returns: it would hold up every inquiry. */
    public Explainer(Catalog catalog) {
        checks = Map.copyOf(catalog.checks());
        for (LoadedMethod method : catalog.methods().values()) {
            faultOf(method).ifPresentOrElse(setAside::add, () -> methods.add(method));
        }
    }

    private static Optional<Failure> faultOf(LoadedMethod method) {
        try {
            return Job.start(Budget.current().withTime(TIME_TO_ANSWER), () -> tryOut(method))
                    .await();
        } catch (Failure failure) {
            Budget.checkpoint();
            Failure slow = Failure.from(new PluginException(method.id(), "is too slow to take part in a search"));
            return Optional.of(failure.kind() == Failure.Kind.PLUGIN ? failure : slow);
        }
    }

    /** Learning a method's repertoire runs it from many starts. */
    private static Optional<Failure> tryOut(LoadedMethod method) {
        Root root = Root.of(7);
        Fraction value = Fraction.of(37, 14);
        Trials trials = new Trials(root, List.of(value));
        new Repertoire(method, root, value, trials);
        return trials.faults().values().stream().findAny();
    }

    public Findings explain(Root root, List<Fraction> values, int depth) {
        if (root.exact().filter(values::contains).isPresent()) {
            return Findings.NONE;
        }
        Search search = new Search(root, values, methods);
        List<Failure> faults = new ArrayList<>(setAside);
        try {
            search.run(depth);
        } catch (LimitException cutShort) {
            faults.add(Failure.from(cutShort));
            return Budget.of(TIME_TO_SUM_UP).call(() -> sumUp(root, values, search, search.explanations(), faults));
        }
        List<Explanation> found = search.explanations();
        return sumUp(
                root,
                values,
                search,
                found.isEmpty() && values.size() == 2 ? separately(root, values, depth) : found,
                faults);
    }

    private Findings sumUp(
            Root root, List<Fraction> values, Search search, List<Explanation> found, List<Failure> faults) {
        List<Findings.Exclusion> excluded = methods.stream()
                .flatMap(method -> exclusion(method, root, values, search, faults).stream())
                .toList();
        Set<String> settled = new HashSet<>();
        excluded.forEach(exclusion -> settled.add(exclusion.method()));
        found.stream()
                .filter(explanation -> explanation.methods().size() == 1)
                .forEach(explanation -> settled.addAll(explanation.methods()));
        Map<String, Findings.Scores> scores = new TreeMap<>();
        for (LoadedMethod method : methods) {
            scores.put(
                    method.id(),
                    new Findings.Scores(search.score(method.id(), 0), search.score(method.id(), Move.FREE_OPTIONS)));
        }
        faults.addAll(search.faults().values());
        boolean simple = found.stream().anyMatch(explanation -> explanation.choices() <= 1);
        boolean telling =
                found.stream().anyMatch(explanation -> explanation.chance().compareTo(Fraction.of(1, 4)) < 0);
        return new Findings(
                found,
                excluded,
                methods.stream()
                        .map(LoadedMethod::id)
                        .filter(id -> !settled.contains(id))
                        .toList(),
                simple ? List.of() : search.nearMisses().find(!telling),
                scores,
                faults);
    }

    /** When no one run gives both values, two runs may, one for each side. */
    private List<Explanation> separately(Root root, List<Fraction> values, int depth) {
        List<Explanation> halves = new ArrayList<>();
        for (Side side : List.of(Side.LOWER, Side.UPPER)) {
            values.stream()
                    .filter(value -> root.sideOf(value) == side)
                    .findFirst()
                    .flatMap(value -> explain(root, List.of(value), depth).found().stream()
                            .findFirst())
                    .ifPresent(halves::add);
        }
        if (halves.size() < 2) {
            return List.of();
        }
        Explanation lower = halves.get(0);
        Explanation upper = halves.get(1);
        return List.of(new Explanation(
                Written.sides(lower.strategy(), upper.strategy()),
                lower.ends() && upper.ends() && values.stream().allMatch(root.defaultEnclosure()::contains),
                lower.labour().flatMap(some -> upper.labour().map(more -> some + more)),
                lower.chance().min(upper.chance())));
    }

    private Optional<Findings.Exclusion> exclusion(
            LoadedMethod method, Root root, List<Fraction> values, Search search, List<Failure> faults) {
        try {
            Optional<Guarantee> guarantee = method.guarantee();
            LoadedCheck check =
                    guarantee.map(promise -> checks.get(promise.check())).orElse(null);
            if (check == null) {
                return Optional.empty();
            }
            Guarantee.Scope scope = guarantee.orElseThrow().scope();
            for (Fraction value : values) {
                Finding finding = check.check(Claim.of(root, value, root.sideOf(value)), faults::add);
                if (finding.verdict() == Verdict.NO && !root.defaultEnclosure().hasEnd(value)) {
                    if (search.gives(
                            method.id(),
                            value,
                            scope == Guarantee.Scope.ANY ? Move.FREE_START | Move.FREE_OPTIONS : 0)) {
                        throw new PluginException(
                                method.id(),
                                "gives a value that fails the check " + check.id() + ", against its own guarantee");
                    }
                    return Optional.of(new Findings.Exclusion(
                            method.id(), scope, Working.of("{} fails {}: {}", value, check.id(), finding.detail())));
                }
            }
        } catch (PluginException e) {
            faults.add(Failure.from(e));
        }
        return Optional.empty();
    }

    /** What "not found" means. */
    public static String bounds(int depth) {
        return "each method from its default start for up to " + Trials.PLAIN_STEPS + " steps, and for up to "
                + Trials.VARIANT_STEPS
                + " from the " + 2 * Repertoire.NEIGHBOURS + " nearest whole numbers, from fractions down to 1/"
                + Repertoire.SIMPLE_PARTS
                + " and with each option that it offers"
                + (depth == 1 ? "" : "; chains of up to " + depth + " stages, with choices in one of them")
                + "; all within a cap on labour";
    }
}
