package dev.surd.engine.explain;

import static java.math.BigInteger.ONE;

import dev.surd.api.method.Options;
import dev.surd.api.method.PlacedStep;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.strategy.Start;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The moves of one method on one root. All that it knows of the method, it has found out by asking and trying. */
final class Repertoire {
    static final int SIMPLE_PARTS = 12;
    static final int NEIGHBOURS = 2;

    private static final List<Start> ENDS = List.of(new Start.End(Side.LOWER), new Start.End(Side.UPPER));

    private final LoadedMethod method;
    private final Trials trials;
    private final List<Start> firstStarts = new ArrayList<>();
    private final List<Start> laterStarts = new ArrayList<>();
    private final boolean tailors;
    private final Map<Fraction, List<Options>> offers = new HashMap<>();

    Repertoire(LoadedMethod method, Root root, Fraction value, Trials trials) {
        this.method = method;
        this.trials = trials;
        Fraction another = Fraction.of(
                value.numerator().add(ONE), value.denominator().shiftLeft(1).add(ONE));
        this.tailors = !options(value).equals(options(another));
        firstStarts.add(new Start.Inherited());
        // A method that finds the same from everywhere gains nothing from a start, nor from following another stage.
        Function<Start, List<List<Fraction>>> finds = start -> firstFinds(start, root, value);
        List<List<Fraction>> usual = finds.apply(new Start.Inherited());
        List<Start> simple = simpleStarts(root);
        if (simple.stream().map(finds).anyMatch(found -> !found.isEmpty() && !isPrefix(found, usual))) {
            firstStarts.addAll(simple);
            laterStarts.add(new Start.Inherited());
            if (root.exact().isEmpty()
                    && (tailors || ENDS.stream().map(finds).anyMatch(found -> !found.equals(usual)))) {
                firstStarts.addAll(ENDS);
                laterStarts.addAll(ENDS);
            }
        }
    }

    /** What its first two steps find, with the first options that it can run on. */
    private List<List<Fraction>> firstFinds(Start start, Root root, Fraction value) {
        if (options(value).isEmpty()) {
            return List.of();
        }
        Move move = new Move(method, start, options(value).get(0));
        return trials.steps(move, Route.origin(root, Set.of())).stream()
                .limit(2)
                .map(PlacedStep::found)
                .toList();
    }

    private static boolean isPrefix(List<List<Fraction>> one, List<List<Fraction>> other) {
        int shared = Math.min(one.size(), other.size());
        return shared > 0 && one.subList(0, shared).equals(other.subList(0, shared));
    }

    /** The whole numbers around the root, and its halves, thirds and so on; below 1, their reciprocals too. */
    private static List<Start> simpleStarts(Root root) {
        Set<Fraction> starts = new LinkedHashSet<>(near(root));
        if (root.radicand().signum() > 0 && root.radicand().compareTo(Fraction.ONE) < 0) {
            near(Root.of(root.radicand().reciprocal())).forEach(x -> starts.add(x.reciprocal()));
        }
        return starts.stream().<Start>map(Start.At::new).toList();
    }

    private static List<Fraction> near(Root root) {
        List<Fraction> near = new ArrayList<>();
        for (int parts = 1; parts <= SIMPLE_PARTS; parts++) {
            BigInteger denominator = BigInteger.valueOf(parts);
            BigInteger below = root.floorTimes(denominator);
            for (int away = 0; away < (parts == 1 ? NEIGHBOURS : 1); away++) {
                near.add(Fraction.of(below.subtract(BigInteger.valueOf(away)), denominator));
                near.add(Fraction.of(below.add(BigInteger.valueOf(away + 1L)), denominator));
            }
        }
        return near.stream().filter(x -> x.signum() > 0).toList();
    }

    LoadedMethod method() {
        return method;
    }

    /** Whether its offers depend on the value that is to be explained. */
    boolean tailors() {
        return tailors;
    }

    /** The moves that may follow a route. In a chain only one stage has choices. */
    List<Move> movesAfter(Route route, Fraction value) {
        List<Move> moves = new ArrayList<>();
        for (Start start : route.stages().isEmpty() ? firstStarts : laterStarts) {
            for (Options options : options(value)) {
                Move move = new Move(method, start, options);
                if (route.freedom() == 0 || move.freedom() == 0) {
                    moves.add(move);
                }
            }
        }
        return moves;
    }

    private List<Options> options(Fraction value) {
        return offers.computeIfAbsent(
                value,
                unused -> Stream.concat(
                                Stream.of(Options.none()).filter(none -> !method.needsOption()),
                                trials.offers(method, value).stream())
                        .distinct()
                        .toList());
    }
}
