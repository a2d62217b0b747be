package dev.surd.engine.explain;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.method.Description;
import dev.surd.api.method.PluginException;
import dev.surd.engine.odds.Weight;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.result.Failure;
import dev.surd.engine.work.Job;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The methods that take part in searches. It serves many threads. */
public final class Candidates {
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(2);

    private final List<Repertoire> repertoires = new ArrayList<>();
    private final List<Failure> setAside = new ArrayList<>();

    /** Leaves out any method that fails on an easy root, or never returns: it would hold up every inquiry. */
    public Candidates(Collection<LoadedMethod> methods) {
        long rivals = methods.stream()
                .filter(method -> !method.description().onlyRounds())
                .count();
        for (LoadedMethod method : methods) {
            try {
                repertoires.add(tryOut(method, Weight.of(1, Math.max(1, rivals))));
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

    private static Repertoire tryOut(LoadedMethod method, Weight share) {
        Supplier<Repertoire> repertoire = () -> new Repertoire(method, share);
        boolean isBuiltIn = method.origin().path().isEmpty();
        return isBuiltIn
                ? repertoire.get()
                : Job.start(Budget.current().withTime(TIME_TO_ANSWER), repertoire)
                        .await();
    }

    Search search(Question question) {
        int degree = question.root().degree();
        return new Search(
                question.root(),
                question.values(),
                repertoires.stream()
                        .filter(one -> one.method().description().degrees().contains(degree))
                        .toList());
    }

    /** The faults of those that were left out, and of those that broke down in this search. */
    List<Failure> faults(Search search) {
        return Stream.concat(setAside.stream(), search.faults().stream()).toList();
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
