package dev.surd.shell.explain;

import dev.surd.api.method.PlacedStep;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import dev.surd.shell.notation.Notation;
import dev.surd.shell.result.Fields;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** What the simplest strategies give that a copyist could have turned into the claimed value. */
public final class NearMisses {
    private static final int SHOWN = 3;
    private static final int LONGEST = 60;
    private static final List<Notation> COPIED =
            List.of(Notation.MIXED, Notation.SEXAGESIMAL, Notation.DECIMAL, Notation.FRACTION);

    /** A strategy gives {@code value} where the text has {@code claimed}. */
    public record Miss(String strategy, Fraction value, Fraction claimed, boolean oneDigit, String difference) {
        public Fields data() {
            return new Fields()
                    .put("strategy", strategy)
                    .put("value", value)
                    .put("claimed", claimed)
                    .put("one_digit", oneDigit)
                    .put("difference", difference);
        }
    }

    private record Source(Move move, long step) {
        int choices() {
            return move.stage(step).choices();
        }
    }

    private final Root root;
    private final List<Fraction> claimed;
    private final Map<Fraction, Source> simplest = new LinkedHashMap<>();

    NearMisses(Root root, List<Fraction> claimed) {
        this.root = root;
        this.claimed = claimed;
    }

    void consider(Move move, PlacedStep step) {
        Source source = new Source(move, step.number());
        Comparator<Source> simpler = Comparator.comparingInt(Source::choices).thenComparingLong(Source::step);
        step.found().forEach(value -> simplest.merge(value, source, BinaryOperator.minBy(simpler)));
    }

    /** For each value: those one digit away, or else, if {@code orNearest}, those nearest in size. */
    List<Miss> find(boolean orNearest) {
        Comparator<Map.Entry<Fraction, Source>> likeliest = Comparator.comparingInt(
                        (Map.Entry<Fraction, Source> entry) -> entry.getValue().choices())
                .thenComparing(
                        entry -> entry.getKey().pow(2).minus(root.radicand()).abs());
        List<Miss> misses = new ArrayList<>();
        for (Fraction value : claimed) {
            BigInteger finest = value.denominator().multiply(BigInteger.valueOf(60));
            List<Map.Entry<Fraction, Source>> candidates = simplest.entrySet().stream()
                    .filter(entry -> !claimed.contains(entry.getKey())
                            && entry.getKey().denominator().compareTo(finest) <= 0)
                    .map(entry -> Map.entry(entry.getKey().minus(value).abs(), entry))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
            List<String> written =
                    COPIED.stream().map(notation -> write(notation, value)).toList();
            List<Miss> slips = candidates.stream()
                    .filter(entry -> slip(written, entry.getKey()).isPresent())
                    .sorted(likeliest)
                    .limit(SHOWN)
                    .map(entry -> miss(
                            entry, value, true, slip(written, entry.getKey()).orElseThrow()))
                    .toList();
            misses.addAll(
                    slips.isEmpty() && orNearest
                            ? candidates.stream()
                                    .limit(SHOWN)
                                    .map(entry -> miss(
                                            entry,
                                            value,
                                            false,
                                            Working.of(
                                                            "{} away",
                                                            entry.getKey()
                                                                    .minus(value)
                                                                    .abs())
                                                    .toString()))
                                    .toList()
                            : slips);
        }
        return misses;
    }

    private static Miss miss(Map.Entry<Fraction, Source> entry, Fraction claimed, boolean oneDigit, String difference) {
        Source source = entry.getValue();
        return new Miss(
                source.move.stage(source.step).text().toString(Integer.MAX_VALUE),
                entry.getKey(),
                claimed,
                oneDigit,
                difference);
    }

    /** One wrong digit, in a notation in which the value is written out exactly. */
    private static Optional<String> slip(List<String> written, Fraction candidate) {
        for (int n = 0; n < COPIED.size(); n++) {
            String ours = written.get(n);
            String theirs = ours.isEmpty() ? "" : write(COPIED.get(n), candidate);
            if (ours.length() == theirs.length()) {
                int[] differing = IntStream.range(0, ours.length())
                        .filter(i -> ours.charAt(i) != theirs.charAt(i))
                        .toArray();
                if (differing.length == 1
                        && Character.isDigit(ours.charAt(differing[0]))
                        && Character.isDigit(theirs.charAt(differing[0]))) {
                    return Optional.of(theirs + " for " + ours);
                }
            }
        }
        return Optional.empty();
    }

    private static String write(Notation notation, Fraction value) {
        String text = notation.write(value, Side.EXACT, LONGEST);
        return text.contains("…") || text.contains("(") ? "" : text;
    }
}
