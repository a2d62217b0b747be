package dev.surd.engine.explain;

import dev.surd.api.method.PlacedStep;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import dev.surd.engine.notation.Notation;
import dev.surd.engine.result.Strategy;
import dev.surd.engine.strategy.Written;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the simplest strategies give that a copyist could have turned into the claimed value. */
public final class NearMisses {
    private static final int SHOWN = 3;
    private static final int LONGEST = 60;
    private static final BigInteger FINER = BigInteger.valueOf(60);
    private static final List<Notation> COPIED =
            List.of(Notation.MIXED, Notation.SEXAGESIMAL, Notation.DECIMAL, Notation.FRACTION);

    /** A strategy gives {@code value} where the text has {@code claimed}. */
    public record Miss(Strategy strategy, Fraction value, Fraction claimed, boolean oneDigit, String difference) {}

    /** A value, and the step of a move that finds it. */
    private record Candidate(Fraction value, Move move, long step) {
        int choices() {
            return move.stage(step).choices();
        }

        Fraction distanceTo(Fraction other) {
            return value.minus(other).abs();
        }

        Miss miss(Fraction claimed, boolean oneDigit, String difference) {
            return new Miss(Written.of(List.of(move.stage(step))), value, claimed, oneDigit, difference);
        }
    }

    private static final Comparator<Candidate> BY_CHOICES = Comparator.comparingInt(Candidate::choices);

    private final Root root;
    private final List<Fraction> claimed;
    private final Map<Fraction, Candidate> simplest = new LinkedHashMap<>();

    NearMisses(Root root, List<Fraction> claimed) {
        this.root = root;
        this.claimed = claimed;
    }

    void consider(Move move, PlacedStep step) {
        BinaryOperator<Candidate> simpler = BinaryOperator.minBy(BY_CHOICES.thenComparingLong(Candidate::step));
        step.found().forEach(value -> simplest.merge(value, new Candidate(value, move, step.number()), simpler));
    }

    /** For each value: those one digit away, or else, if {@code orNearest}, those nearest in size. */
    List<Miss> find(boolean orNearest) {
        List<Miss> misses = new ArrayList<>();
        for (Fraction value : claimed) {
            List<Miss> slips = slips(value);
            misses.addAll(slips.isEmpty() && orNearest ? nearest(value) : slips);
        }
        return misses;
    }

    private Stream<Candidate> candidates(Fraction value) {
        BigInteger finest = value.denominator().multiply(FINER);
        return simplest.values().stream()
                .filter(candidate -> !claimed.contains(candidate.value)
                        && candidate.value.denominator().compareTo(finest) <= 0);
    }

    private List<Miss> nearest(Fraction value) {
        return candidates(value)
                .sorted(Comparator.comparing(candidate -> candidate.distanceTo(value)))
                .limit(SHOWN)
                .map(near -> near.miss(
                        value,
                        false,
                        Working.of("{} away", near.distanceTo(value)).toString()))
                .toList();
    }

    /** The simplest first, and of those the closest to the root. */
    private List<Miss> slips(Fraction value) {
        Map<Candidate, String> slips = new LinkedHashMap<>();
        for (Notation notation : COPIED) {
            String ours = write(notation, value);
            for (Candidate candidate :
                    ours.isEmpty() ? List.<Candidate>of() : candidates(value).toList()) {
                String theirs = write(notation, candidate.value);
                if (differInOneDigit(digits(ours), digits(theirs))) {
                    slips.putIfAbsent(candidate, theirs + " for " + ours);
                }
            }
        }
        Comparator<Candidate> likeliest = BY_CHOICES.thenComparing(
                slip -> slip.value.pow(2).minus(root.radicand()).abs());
        return slips.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(likeliest))
                .limit(SHOWN)
                .map(slip -> slip.getKey().miss(value, true, slip.getValue()))
                .toList();
    }

    /** Nothing, unless the notation writes the value out exactly. */
    private static String write(Notation notation, Fraction value) {
        String text = notation.write(value, Side.EXACT, LONGEST);
        return text.contains("…") || text.contains("(") ? "" : text;
    }

    /** The digits and the marks between them. A place in base 60 is one digit. */
    private static List<String> digits(String number) {
        return List.of(number.split(number.contains(";") ? "\\b" : "", -1));
    }

    private static boolean differInOneDigit(List<String> ours, List<String> theirs) {
        if (ours.size() != theirs.size()) {
            return false;
        }
        int[] differing = IntStream.range(0, ours.size())
                .filter(i -> !ours.get(i).equals(theirs.get(i)))
                .toArray();
        return differing.length == 1 && (ours.get(differing[0]) + theirs.get(differing[0])).matches("\\d+");
    }
}
