package dev.surd.engine.explain;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.engine.odds.Track;
import dev.surd.engine.plugin.LoadedCheck;
import dev.surd.engine.result.Conclusion;
import dev.surd.engine.result.Explanation;
import dev.surd.engine.result.Failure;
import dev.surd.engine.strategy.Vocabulary;
import dev.surd.engine.value.ImmutableExplanation;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks of a value, or of a pair, what it points to, which strategies give it and which cannot. */
public final class Explainer {

    /** For a search that was cut short; its watcher waits a second for it. */
    private static final Duration TIME_TO_SUM_UP = Duration.ofMillis(800);

    private final Candidates candidates;
    private final Map<String, LoadedCheck> checks;

    public Explainer(Vocabulary vocabulary) {
        candidates = new Candidates(vocabulary.methods().values());
        checks = Map.copyOf(vocabulary.catalog().checks());
    }

    public Findings explain(Question question) {
        Search search = candidates.search(question);
        Weighing weighing = new Weighing(question.samples());
        try {
            if (question.root().exact().isEmpty()) {
                search.tryTheUsual(question.depth(), BigInteger.ONE);
                search.widen(question.depth());
            }
        } catch (LimitException cutShort) {
            return Budget.of(TIME_TO_SUM_UP)
                    .call(() -> sumUp(question, search, weighing, Optional.of(Failure.from(cutShort))));
        }
        return sumUp(question, search, weighing, Optional.empty());
    }

    private Findings sumUp(Question question, Search search, Weighing weighing, Optional<Failure> limit) {
        Predicate<String> tooEarly = candidates.tooEarly(question.year());
        List<Map<Way, Track>> tracks =
                weighing.rounding().work().stream().map(search::tracks).toList();
        Conclusion conclusion = weighing.conclude(tracks, tooEarly).conclusion();
        List<Match> matches = Match.all(search, weighing);
        List<Account> accounts =
                matches.isEmpty() && limit.isEmpty() ? separately(question) : Account.of(matches, tooEarly);
        List<Explanation.Found> found = accounts.stream()
                .flatMap(account -> account.strategies().stream())
                .toList();
        List<Explanation.Exclusion> excluded =
                tracks.isEmpty() ? List.of() : new Exclusions(search, matches, checks).all();

        Optional<Failure> failure = Stream.concat(candidates.faults(search).stream(), limit.stream())
                .max(Comparator.comparing(Failure::kind));
        return new Findings(
                ImmutableExplanation.of(conclusion, found, excluded, failure),
                accounts,
                notFound(search, matches, excluded),
                Account.anyIsSimple(accounts) ? List.of() : nearMisses(question, search, conclusion),
                (limit.isPresent() ? "only a part of " : "") + Search.bounds(question.depth()));
    }

    /** The methods that neither give the values alone, rounded or not, nor are proved unable to. */
    private static List<String> notFound(Search search, List<Match> matches, List<Explanation.Exclusion> excluded) {
        Set<String> methods = search.trials.stream().map(Trial::method).collect(Collectors.toCollection(TreeSet::new));
        excluded.forEach(exclusion -> methods.remove(exclusion.method()));
        matches.stream()
                .map(Match::trial)
                .filter(trial -> trial.lead().isEmpty() || trial.way().role() == Way.Role.NO_EVIDENCE)
                .forEach(trial -> methods.removeAll(trial.way().methods()));
        return List.copyOf(methods);
    }

    /** When no one run gives both values of a pair, two runs may, one for each side. */
    private List<Account> separately(Question question) {
        Root root = question.root();
        Function<Side, Optional<Explanation.Found>> half =
                side -> question.spellings().stream()
                        .filter(spelling -> question.values().size() == 2 && root.sideOf(spelling.value()) == side)
                        .limit(1)
                        .flatMap(one -> explain(new Question(root, List.of(one), question.year(), question.depth()))
                                .explanation()
                                .found()
                                .stream())
                        .max(Comparator.comparing(Explanation.Found::ends));
        boolean inside = question.values().stream().allMatch(root.defaultEnclosure()::contains);
        return half
                .apply(Side.LOWER)
                .flatMap(lower -> half.apply(Side.UPPER).map(upper -> Account.ofSides(lower, upper, inside)))
                .stream()
                .toList();
    }

    private static List<NearMiss> nearMisses(Question question, Search search, Conclusion conclusion) {
        List<NearMiss> misses = new ArrayList<>();
        for (Spelling spelling : question.spellings()) {
            List<NearMiss> slips = NearMiss.slips(search, spelling);
            boolean isPuzzling = conclusion.methods().isEmpty()
                    && question.root().defaultEnclosure().contains(spelling.value());
            misses.addAll(slips.isEmpty() && isPuzzling ? NearMiss.nearest(search, spelling) : slips);
        }
        return misses;
    }
}
