package dev.surd.engine.explain;

import static java.math.BigInteger.ONE;

import dev.surd.api.method.Options;
import dev.surd.api.method.Run;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import dev.surd.engine.odds.Scatter;
import dev.surd.engine.odds.Units;
import dev.surd.engine.odds.Weight;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.strategy.Habit;
import dev.surd.engine.strategy.Plan;
import dev.surd.engine.strategy.Start;
import dev.surd.engine.syntax.Keyword;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The moves of one method, each with its prior. All that it knows of the method, it has found out by asking and trying.
 * No prior depends on the value to be explained, and those of one method add up to at most its share.
 */
final class Repertoire {
    static final int SIMPLE_PARTS = 12;

    private static final Weight FROM_AN_END = Weight.of(70, 100);
    private static final Weight OTHER_START = Weight.of(7, 100);
    private static final Weight OPTION = Weight.of(8, 100);
    private static final Weight START_AND_OPTION = Weight.of(1, 100);
    private static final Weight SCALE = Weight.of(4, 100);
    private static final Weight CUT_BETWEEN_STEPS = Weight.of(6, 100);
    private static final Weight LATER_STAGE = Weight.of(4, 100);

    private static final int LARGEST_FACTOR = 1000;
    private static final int MOST_FACTORS = 6;

    /** The units that a scribe might keep to between steps. They share the prior evenly with all finer ones. */
    private static final List<BigInteger> USUAL_UNITS = LongStream.of(
                    1, 2, 4, 8, 16, 10, 100, 1000, 10_000, 100_000, 1_000_000, 60, 3600, 216_000)
            .mapToObj(BigInteger::valueOf)
            .toList();

    private record From(Start start, String words, Weight prior) {}

    private static final From AS_IT_STANDS = new From(new Start.Inherited(), "", Weight.ONE);
    private static final List<From> ENDS = List.of(
            new From(new Start.Inherited(), "", Weight.of(5, 10)),
            new From(new Start.End(Side.LOWER), " from the lower end", Weight.of(3, 10)),
            new From(new Start.End(Side.UPPER), " from the upper end", Weight.of(2, 10)));

    private final LoadedMethod method;
    private final Weight share;

    /** Whether it finds other values from the other end of the enclosure; and from another enclosure. */
    private final boolean heedsEnd;

    private final boolean heedsStart;

    /** Tries the method on an easy root, and throws its fault if it has one. */
    Repertoire(LoadedMethod method, Weight share) {
        this.method = method;
        this.share = share;
        Root root = Root.of(Fraction.of(7), method.description().degrees().least());
        Optional<Options> options = Stream.concat(
                        Stream.of(Options.none()).filter(none -> !method.needsOption()), honestOffers(root).stream())
                .findFirst();
        Function<Start, List<List<Fraction>>> finds =
                start -> options.map(given -> firstFinds(root, start, given)).orElse(List.of());
        heedsEnd = !finds.apply(ENDS.get(1).start).equals(finds.apply(ENDS.get(2).start));
        Fraction close = Fraction.of(root.floorTimes(BigInteger.valueOf(11)), BigInteger.valueOf(11));
        heedsStart = heedsEnd || !finds.apply(new Start.At(close)).equals(finds.apply(AS_IT_STANDS.start));
    }

    private List<List<Fraction>> firstFinds(Root root, Start start, Options options) {
        List<List<Fraction>> finds = new ArrayList<>();
        Run run = new Plan.Stage(method, start, options, Stops.afterSteps(2))
                .runner(root, root.defaultEnclosure())
                .onStep(step -> finds.add(step.found()))
                .run();
        if (run.problem().isPresent()) {
            throw run.problem().get();
        }
        return finds;
    }

    LoadedMethod method() {
        return method;
    }

    /** The moves that every inquiry tries. The value only spares those that could not give it. */
    List<Move> usual(Root root, Fraction value) {
        List<Move> moves = new ArrayList<>();
        if (!method.needsOption()) {
            for (From end : ends()) {
                moves.add(move(
                        end.words,
                        0,
                        FROM_AN_END.times(end.prior),
                        Way.Role.BASIC,
                        end.start,
                        Options.none(),
                        Habit.NONE));
            }
            if (!method.description().onlyRounds()) {
                otherStarts(root, Options.none(), OTHER_START, 0, moves);
                scales(root, moves);
                cuts(value, moves);
            }
        }
        List<Options> offers = honestOffers(root);
        for (int i = 0; i < offers.size(); i++) {
            Weight prior = (method.needsOption() ? FROM_AN_END : OPTION).times(Weight.ofChoice(i + 1L));
            moves.add(
                    move(" with an option", i, prior, Way.Role.VARIED, AS_IT_STANDS.start, offers.get(i), Habit.NONE));
        }
        for (Options fitted : method.offers(root, value)) {
            if (!offers.contains(fitted)) {
                // To name the value in an option costs as much as to write it down.
                Weight prior = OPTION.times(Scatter.ofDenominator(value.denominator()));
                moves.add(move(" fitted", 0, prior, Way.Role.NO_EVIDENCE, AS_IT_STANDS.start, fitted, Habit.NONE));
            }
        }
        moves.removeIf(move -> !move.stage().habit().suits(method));
        return moves;
    }

    /** The many moves that have both a start and an option. */
    List<Move> further(Root root) {
        List<Move> moves = new ArrayList<>();
        List<Options> offers = method.description().onlyRounds() ? List.of() : honestOffers(root);
        for (int i = 0; i < offers.size(); i++) {
            otherStarts(root, offers.get(i), START_AND_OPTION.times(Weight.ofChoice(i + 1L)), i + 1, moves);
        }
        return moves;
    }

    /** The moves that may follow another stage. A method that finds the same from everywhere has none. */
    List<Move> later() {
        if (!heedsStart || method.needsOption() || method.description().onlyRounds()) {
            return List.of();
        }
        List<Start> starts = heedsEnd ? List.of(AS_IT_STANDS.start, new Start.Last(0)) : List.of(AS_IT_STANDS.start);
        return IntStream.range(0, starts.size())
                .mapToObj(i -> move(
                        "",
                        i,
                        LATER_STAGE.times(Weight.of(1, starts.size())),
                        Way.Role.VARIED,
                        starts.get(i),
                        Options.none(),
                        Habit.NONE))
                .toList();
    }

    /** If it is a single step that only rounds: what it offers for a value that is this unit, on the value in hand. */
    List<Move> roundings(Root root, Fraction unit) {
        if (!method.description().onlyRounds() || !method.description().singleStep()) {
            return List.of();
        }
        return method.offers(root, unit).stream()
                .map(options -> move("", 0, Weight.ONE, Way.Role.NO_EVIDENCE, new Start.Last(0), options, Habit.NONE))
                .toList();
    }

    private List<From> ends() {
        return heedsEnd ? ENDS : List.of(AS_IT_STANDS);
    }

    /** What it offers for a value that has nothing to do with the text's, and so cannot have been fitted to that. */
    private List<Options> honestOffers(Root root) {
        return method.offers(root, root.defaultEnclosure().upper()).stream()
                .distinct()
                .toList();
    }

    /** The whole numbers around the root, and its halves, thirds and so on; below 1, their reciprocals too. */
    private void otherStarts(Root root, Options options, Weight prior, int offer, List<Move> moves) {
        if (!heedsStart) {
            return;
        }
        List<Fraction> starts = near(root);
        if (root.radicand().compareTo(Fraction.ONE) < 0) {
            near(Root.of(root.radicand().reciprocal(), root.degree()))
                    .forEach(x -> starts.add(x.signum() > 0 ? x.reciprocal() : x));
        }
        Weight each = prior.times(Weight.of(1, 4 * (SIMPLE_PARTS + 1)));
        for (int i = 0; i < starts.size(); i++) {
            if (starts.get(i).signum() > 0) {
                moves.add(move(
                        " from a simple start",
                        100 * offer + i,
                        each,
                        Way.Role.VARIED,
                        new Start.At(starts.get(i)),
                        options,
                        Habit.NONE));
            }
        }
    }

    private static List<Fraction> near(Root root) {
        BigInteger whole = root.floorTimes(ONE);
        List<Fraction> near =
                new ArrayList<>(List.of(Fraction.of(whole.subtract(ONE)), Fraction.of(whole.add(BigInteger.TWO))));
        for (int parts = 1; parts <= SIMPLE_PARTS; parts++) {
            BigInteger unit = BigInteger.valueOf(parts);
            BigInteger below = root.floorTimes(unit);
            near.addAll(List.of(Fraction.of(below, unit), Fraction.of(below.add(ONE), unit)));
        }
        return near;
    }

    /** Each square factor of N taken out, or cube for a cube root, the largest first; and a small denominator cleared. */
    private void scales(Root root, List<Move> moves) {
        Fraction n = root.radicand();
        List<Fraction> factors = Stream.concat(
                        Stream.of(Fraction.of(n.denominator()))
                                .filter(k -> !n.isWhole() && k.compareTo(Fraction.of(LARGEST_FACTOR)) <= 0),
                        IntStream.iterate(LARGEST_FACTOR, k -> k > 1, k -> k - 1)
                                .mapToObj(BigInteger::valueOf)
                                .filter(k -> n.numerator().mod(k).signum() == 0
                                        && n.numerator()
                                                        .mod(k.pow(root.degree()))
                                                        .signum()
                                                == 0)
                                .map(k -> Fraction.of(ONE, k)))
                .limit(MOST_FACTORS)
                .toList();
        for (int i = 0; i < factors.size(); i++) {
            for (From end : ends()) {
                Weight prior = SCALE.times(Weight.ofChoice(i + 1L)).times(end.prior);
                moves.add(move(
                        end.words + " with a factor taken out",
                        i,
                        prior,
                        Way.Role.VARIED,
                        end.start,
                        Options.none(),
                        Habit.NONE.scaledBy(factors.get(i))));
            }
        }
    }

    /** Only a method that goes on from its value in hand can be changed by cutting that. */
    private void cuts(Fraction value, List<Move> moves) {
        Set<BigInteger> units = new TreeSet<>(Units.plainFor(value));
        USUAL_UNITS.stream()
                .filter(unit -> unit.mod(value.denominator()).signum() == 0)
                .forEach(units::add);
        for (BigInteger unit : heedsEnd ? units : Set.<BigInteger>of()) {
            Weight prior = CUT_BETWEEN_STEPS
                    .times(Weight.of(1, (USUAL_UNITS.size() + 1L) * Habit.Rounding.values().length))
                    .times(USUAL_UNITS.contains(unit) ? Weight.ONE : Scatter.ofDenominator(unit));
            for (Habit.Rounding rounding : Habit.Rounding.values()) {
                String words = Working.of(", rounding each step {} to 1/{}", Keyword.of(rounding), unit)
                        .toString();
                for (From end : ENDS) {
                    moves.add(move(
                            end.words + words,
                            0,
                            prior.times(end.prior),
                            Way.Role.VARIED,
                            end.start,
                            Options.none(),
                            Habit.NONE.keeping(unit, rounding)));
                }
            }
        }
    }

    private Move move(
            String words, int variant, Weight prior, Way.Role role, Start start, Options options, Habit habit) {
        return new Move(
                new Way(
                        List.of(method.id()),
                        method.id() + words,
                        variant,
                        share.times(prior),
                        method.description().onlyRounds() ? Way.Role.NO_EVIDENCE : role),
                new Plan.Stage(method, start, options, habit, Stops.builder().build()));
    }
}
