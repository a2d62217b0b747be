package dev.surd.engine.explain;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import dev.surd.engine.notation.Notation;
import dev.surd.engine.result.Strategy;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A simple strategy gives {@code value} where the text has {@code claimed}: a copyist may have turned one into the other. */
public record NearMiss(Strategy strategy, Fraction value, Fraction claimed, boolean oneDigit, String difference) {
    private static final int SHOWN = 3;

    /** A value that is this much finer than the text's was not miscopied into it. */
    private static final BigInteger FINER = BigInteger.valueOf(60);

    /** A value, and the simplest trial that finds it, stopped there. */
    private record Candidate(Fraction value, Trial trial) {
        int choices() {
            return trial.move().stage().choices();
        }

        NearMiss miss(Spelling claimed, boolean oneDigit, String difference) {
            return new NearMiss(trial.strategy(), value, claimed.value(), oneDigit, difference);
        }
    }

    /** Those one digit away as the text writes it, or else as a mixed number or in base 60; the simplest and closest first. */
    static List<NearMiss> slips(Search search, Spelling claimed) {
        Stream<Spelling> others = Stream.of(Notation.MIXED, Notation.SEXAGESIMAL)
                .map(notation -> new Spelling(notation.write(claimed.value()), claimed.value()))
                .filter(other ->
                        !other.text().equals(claimed.text()) && !other.text().matches(".*[(…].*"));
        return Stream.concat(Stream.of(claimed), others)
                .map(spelling -> slipsIn(search, spelling))
                .filter(slips -> !slips.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<NearMiss> slipsIn(Search search, Spelling claimed) {
        Map<Fraction, String> variants = claimed.oneDigitAway();
        Root root = search.root;
        return candidates(search, variants::containsKey).stream()
                .sorted(Comparator.comparingInt(Candidate::choices)
                        .thenComparing(slip -> slip.value
                                .pow(root.degree())
                                .minus(root.radicand())
                                .abs()))
                .limit(SHOWN)
                .map(slip -> slip.miss(claimed, true, variants.get(slip.value) + " for " + claimed.text()))
                .toList();
    }

    static List<NearMiss> nearest(Search search, Spelling claimed) {
        BigInteger finest = claimed.value().denominator().multiply(FINER);
        Map<Fraction, Candidate> byDistance = new TreeMap<>();
        candidates(search, value -> value.denominator().compareTo(finest) <= 0)
                .forEach(near ->
                        byDistance.putIfAbsent(near.value.minus(claimed.value()).abs(), near));
        return byDistance.entrySet().stream()
                .limit(SHOWN)
                .map(near -> near.getValue()
                        .miss(
                                claimed,
                                false,
                                Working.of("{} away", near.getKey()).toString()))
                .toList();
    }

    private static Collection<Candidate> candidates(Search search, Predicate<Fraction> wanted) {
        Map<Fraction, Candidate> simplest = new LinkedHashMap<>();
        BinaryOperator<Candidate> simpler = BinaryOperator.minBy(Comparator.comparingInt(Candidate::choices)
                .thenComparingInt(one -> one.trial.steps().size()));
        for (Trial trial : search.trials) {
            for (int count = 1; trial.lead().isEmpty() && count <= trial.steps().size(); count++) {
                for (Fraction value : trial.results(trial.steps().get(count - 1))) {
                    if (wanted.test(value) && !search.values.contains(value)) {
                        simplest.merge(value, new Candidate(value, trial.upTo(count)), simpler);
                    }
                }
            }
        }
        return simplest.values();
    }
}
