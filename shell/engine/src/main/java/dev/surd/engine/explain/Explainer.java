package dev.surd.engine.explain;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.method.Description;
import dev.surd.api.method.PluginException;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.engine.odds.Sample;
import dev.surd.engine.odds.Track;
import dev.surd.engine.odds.Weight;
import dev.surd.engine.plugin.LoadedCheck;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.result.Conclusion;
import dev.surd.engine.result.Explanation;
import dev.surd.engine.result.Failure;
import dev.surd.engine.strategy.Vocabulary;
import dev.surd.engine.value.ImmutableExplanation;
import dev.surd.engine.work.Job;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks of a value, or of a pair, what it points to, which strategies give it and which cannot. It serves many threads. */
public final class Explainer {
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(2);

    /** For a search that was cut short; its watcher waits a second for it. */
    private static final Duration TIME_TO_SUM_UP = Duration.ofMillis(800);

    private final List<Repertoire> repertoires = new ArrayList<>();
    private final Map<String, LoadedCheck> checks;
    private final List<Failure> setAside = new ArrayList<>();

    /** Leaves out any method that fails on an easy root, or never returns: it would hold up every inquiry. */
    public Explainer(Vocabulary vocabulary) {
        checks = Map.copyOf(vocabulary.catalog().checks());
        Collection<LoadedMethod> methods = vocabulary.methods().values();
        Weight share = Weight.of(
                1,
                Math.max(
                        1,
                        methods.stream()
                                .filter(method -> !method.description().onlyRounds())
                                .count()));
        for (LoadedMethod method : methods) {
            try {
                repertoires.add(
                        method.origin().path().isEmpty()
                                ? new Repertoire(method, share)
                                : Job.start(
                                                Budget.current().withTime(TIME_TO_ANSWER),
                                                () -> new Repertoire(method, share))
                                        .await());
            } catch (Failure | PluginException | LimitException e) {
                Budget.checkpoint();
                Failure failure = Failure.from(e);
                setAside.add(
                        failure.kind() == Failure.Kind.PLUGIN
                                ? failure
                                : Failure.from(
                                        new PluginException(method.id(), "is too slow to take part in a search")));
            }
        }
    }

    public Findings explain(Question question) {
        Search search = search(question);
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
        Predicate<String> tooEarly = tooEarly(question.year());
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

        Set<String> notFound = search.trials.stream().map(Trial::method).collect(Collectors.toCollection(TreeSet::new));
        excluded.forEach(exclusion -> notFound.remove(exclusion.method()));
        matches.forEach(match -> notFound.removeAll(
                match.trial().lead().isEmpty() || match.trial().way().role() == Way.Role.NO_EVIDENCE
                        ? match.trial().way().methods()
                        : List.of()));
        Optional<Failure> failure = Stream.of(
                        setAside, search.faults(), limit.stream().toList())
                .flatMap(List::stream)
                .max(Comparator.comparing(Failure::kind));
        return new Findings(
                ImmutableExplanation.of(conclusion, found, excluded, failure),
                accounts,
                List.copyOf(notFound),
                isSimple(accounts) ? List.of() : nearMisses(question, search, conclusion),
                (limit.isPresent() ? "only a part of " : "") + Search.bounds(question.depth()));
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

    /** A value that needs no more than one choice needs no slip. */
    private static boolean isSimple(List<Account> accounts) {
        return accounts.stream().anyMatch(account -> account.first().strategy().choices() <= 1);
    }

    private static List<NearMiss> nearMisses(Question question, Search search, Conclusion conclusion) {
        List<NearMiss> misses = new ArrayList<>();
        for (Spelling spelling : question.spellings()) {
            List<NearMiss> slips = NearMiss.slips(search, spelling);
            misses.addAll(
                    slips.isEmpty()
                                    && conclusion.methods().isEmpty()
                                    && question.root().defaultEnclosure().contains(spelling.value())
                            ? NearMiss.nearest(search, spelling)
                            : slips);
        }
        return misses;
    }

    /** The usual search alone, for one row of a survey. {@code horizon} is the finest denominator of its work. */
    public Sounding sound(Question question, BigInteger horizon) {
        Search search = search(question);
        search.tryTheUsual(question.depth(), horizon);
        List<Sample> samples = question.samples();
        List<Account> accounts = Account.of(Match.all(search, new Weighing(samples)), tooEarly(question.year()));
        List<NearMiss> slips = isSimple(accounts)
                ? List.of()
                : NearMiss.slips(search, question.spellings().get(0));
        return new Sounding(
                search.tracks(samples.get(0)),
                accounts.stream().findFirst().map(Account::first),
                slips.stream().findFirst(),
                Sounding.Values.byMethod(search),
                Stream.concat(setAside.stream(), search.faults().stream()).toList());
    }

    private Search search(Question question) {
        return new Search(
                question.root(),
                question.values(),
                repertoires.stream()
                        .filter(one -> one.method()
                                .description()
                                .degrees()
                                .contains(question.root().degree()))
                        .toList());
    }

    /** Whether no text shows a method by this year; for one that no text shows at all, whether none shows what it rests on. */
    public Predicate<String> tooEarly(OptionalInt year) {
        return repertoires.stream()
                .map(repertoire -> repertoire.method().description())
                .filter(method -> method.firstShown()
                        .or(method::restsOn)
                        .filter(text -> text.year() > year.orElse(Integer.MAX_VALUE))
                        .isPresent())
                .map(Description::id)
                .collect(Collectors.toSet())::contains;
    }
}
