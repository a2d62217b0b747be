package dev.surd.engine.explain;

import dev.surd.api.method.PlacedStep;
import dev.surd.api.number.Fraction;
import dev.surd.engine.odds.Track;
import dev.surd.engine.result.Explanation;
import dev.surd.engine.result.Failure;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What the search finds of one row of a survey. */
public record Sounding(
        Map<Way, Track> tracks,
        Optional<Explanation.Found> best,
        Optional<NearMiss> slip,
        Map<String, Values> values,
        List<Failure> faults) {
    /** For an exact root. */
    public static final Sounding NONE = new Sounding(Map.of(), Optional.empty(), Optional.empty(), Map.of(), List.of());

    /** By the usual search alone. {@code horizon} is the finest denominator of the row's work. */
    public static Sounding of(Question question, Candidates candidates, BigInteger horizon) {
        Search search = candidates.search(question);
        search.tryTheUsual(question.depth(), horizon);
        Weighing alone = new Weighing(question.samples());
        List<Account> accounts = Account.of(Match.all(search, alone), candidates.tooEarly(question.year()));
        List<NearMiss> slips = Account.anyIsSimple(accounts)
                ? List.of()
                : NearMiss.slips(search, question.spellings().get(0));
        return new Sounding(
                search.tracks(alone.rounding().work().get(0)),
                accounts.stream().findFirst().map(Account::first),
                slips.stream().findFirst(),
                Values.byMethod(search),
                candidates.faults(search));
    }

    /** What a method finds from its default start: as it stands, and with its options free. */
    public record Values(Set<Fraction> plain, Set<Fraction> free) {
        static Map<String, Values> byMethod(Search search) {
            Map<String, Values> byMethod = new TreeMap<>();
            for (Trial trial : search.trials) {
                if (trial.lead().isEmpty() && trial.move().keepsTheDefaultStart()) {
                    Values values = byMethod.computeIfAbsent(
                            trial.method(), id -> new Values(new LinkedHashSet<>(), new LinkedHashSet<>()));
                    for (PlacedStep step : trial.steps()) {
                        values.free.addAll(step.found());
                        values.plain.addAll(trial.move().isPlain() ? step.found() : List.of());
                    }
                }
            }
            return byMethod;
        }
    }
}
