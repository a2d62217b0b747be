package dev.surd.shell.polygon;

import dev.surd.api.limit.Budget;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.io.TextLines;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.strategy.Execution;
import dev.surd.shell.strategy.Outcome;
import dev.surd.shell.strategy.Strategy;
import dev.surd.shell.strategy.Trace;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.Expressions;
import dev.surd.shell.syntax.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Doubles the polygons of one {@code pi} command, in each of the ways that their roots can be taken. */
final class Doubling {
    /** Exact polygons keep two places more than were asked for, so that rounding outwards does not cost one. */
    private static final int SPARE_PLACES = 2;

    /** Exact polygons list this many stages, and then only some. */
    private static final int LISTED_STAGES = 400;

    /** What is worked out in place of a polygon with too many sides. */
    private static final int DOUBLINGS_INSTEAD = 10;

    private final Call call;
    private final List<Polygon> polygons;
    private final Optional<Enclosure> from;
    private Optional<Failure> refusal = Optional.empty();

    Doubling(Call call, List<Polygon> polygons, Optional<Enclosure> from) {
        this.call = call;
        this.polygons = polygons;
        this.from = from;
    }

    /** His roots and scalings are data, in the words of "pi inner from=… with …". */
    Result archimedes() {
        List<Chain> chains = new ArrayList<>();
        for (String line : TextLines.resource(Doubling.class, "archimedes.txt")) {
            Cursor in = new Cursor(line);
            for (Polygon polygon : polygons) {
                if (in.acceptKeyword(Fields.word(polygon))) {
                    in.expect("from=");
                    Chain chain = new Chain(polygon, Expressions.fraction(in, Scope.EMPTY));
                    in.expect("with");
                    chains.add(follow(chain, in, Optional.empty()));
                }
            }
        }
        return result("with Archimedes' own roots", chains);
    }

    Result given(Cursor in, Optional<Integer> doublings) {
        Polygon polygon = polygons.get(0);
        return result(
                "with the roots given",
                List.of(follow(new Chain(polygon, polygon.safeEnd(from.orElseThrow())), in, doublings)));
    }

    private Chain follow(Chain chain, Cursor in, Optional<Integer> doublings) {
        int roots = 0;
        int start = in.skipSpaces();
        do {
            boolean scale = in.acceptKeyword("scale");
            int position = in.skipSpaces();
            Fraction value = Expressions.fraction(in, call.scope());
            if (value.signum() <= 0) {
                throw in.error(position, "a root or a scale must be above 0");
            }
            roots += scale ? 0 : 1;
            if (scale) {
                chain.scale(value);
            } else if (chain.holds()) {
                chain.halve(root -> value);
            }
        } while (in.acceptKeyword("then"));
        in.expectEnd();
        int most = chain.polygon() == Polygon.OUTER ? roots + 1 : roots;
        int wanted = doublings.orElse(most);
        if (wanted != roots && wanted != most) {
            throw in.error(
                    start,
                    Line.of("these roots lead to {} sides, which is not what sides= says", Polygon.sidesAfter(most))
                            .plain());
        }
        if (wanted > roots && chain.holds()) {
            chain.halveWithoutRoot();
        }
        return chain;
    }

    Result by(String text, Strategy strategy, int asked) {
        int doublings = allowed(asked);
        Function<Root, Enclosure> enclose = root -> {
            Outcome outcome = new Execution(root, Trace.none()).leaping().run(strategy);
            if (outcome.failure().isPresent()) {
                throw outcome.failure().get();
            }
            return outcome.enclosure();
        };
        Enclosure start = from.orElseGet(() -> enclose.apply(Root.of(3)));
        if (start.lower().signum() == 0) {
            throw Failure.input("this strategy gives √3 no lower bound above 0");
        }
        List<Chain> chains = polygons.stream()
                .map(polygon -> new Chain(polygon, polygon.safeEnd(start)))
                .toList();
        String how = "with roots by " + text;
        call.ifCutShort(failure -> new PiResult(
                how,
                chains.stream().map(chain -> Perimeter.of(chain, false)).toList(),
                OptionalInt.empty(),
                Optional.of(failure)));
        call.progress().report(chains.get(0)::doublings, doublings);
        for (int i = 1; i <= doublings; i++) {
            for (Chain chain : chains) {
                if (chain.holds() && i == doublings && chain.polygon() == Polygon.OUTER) {
                    chain.halveWithoutRoot();
                } else if (chain.holds()) {
                    chain.halve(root -> chain.polygon().safeEnd(enclose.apply(root)));
                }
            }
        }
        return result(how, chains);
    }

    Result exact(int digits, int asked) {
        String how = "with exact roots" + from.map(unused -> " after √3").orElse("");
        List<Chain> hexagons = from.stream()
                .flatMap(bounds -> polygons.stream().map(polygon -> new Chain(polygon, polygon.safeEnd(bounds))))
                .toList();
        if (!hexagons.stream().allMatch(Chain::holds)) {
            return result(how, hexagons);
        }
        Budget.requireBits(3L * digits);
        int doublings = allowed(asked);
        int places = digits + SPARE_PLACES;
        Map<Polygon, ExactPolygons> exact = new EnumMap<>(Polygon.class);
        Map<Polygon, List<Perimeter.Stage>> stages = new ConcurrentHashMap<>();
        for (Polygon polygon : polygons) {
            exact.put(polygon, new ExactPolygons(polygon, places, from.map(polygon::safeEnd)));
        }
        AtomicInteger done = new AtomicInteger();
        call.progress().report(done::get, doublings);
        for (int i = 0; i <= doublings; i = done.incrementAndGet()) {
            int count = i;
            exact.forEach((polygon, sides) -> {
                sides.doubleTo(count);
                if (count < LISTED_STAGES || count == doublings || count % (1 + doublings / LISTED_STAGES) == 0) {
                    stages.computeIfAbsent(polygon, unused -> Collections.synchronizedList(new ArrayList<>()))
                            .add(new Perimeter.Stage(count, sides.bound(places)));
                }
            });
            call.ifCutShort(failure ->
                    new PiResult(how, perimeters(stages, false), OptionalInt.of(digits), Optional.of(failure)));
        }
        return new PiResult(how, perimeters(stages, true), OptionalInt.of(digits), refusal);
    }

    private List<Perimeter> perimeters(Map<Polygon, List<Perimeter.Stage>> stages, boolean complete) {
        List<Perimeter> perimeters = new ArrayList<>();
        for (Polygon polygon : polygons) {
            List<Perimeter.Stage> reached = List.copyOf(Objects.requireNonNull(stages.get(polygon)));
            Perimeter.Stage last = reached.get(reached.size() - 1);
            Optional<ErrorSplit> errors = from.filter(unused -> complete)
                    .flatMap(bounds -> ErrorSplit.of(polygon, polygon.safeEnd(bounds), last.doublings(), last.bound()));
            perimeters.add(new Perimeter(polygon, reached, Optional.empty(), Optional.of(last.bound()), errors));
        }
        return perimeters;
    }

    /** Each doubling is a step of a trace. Too many are refused before the work, and a few are done instead. */
    private int allowed(int doublings) {
        int most = call.session().settings().maxTrace();
        if (doublings <= most) {
            return doublings;
        }
        refusal = Optional.of(Failure.limit(Line.of(
                        "{} doublings would pass the limit of {} steps in a trace; \"set maxtrace\" changes it",
                        doublings,
                        most)
                .plain()));
        return Math.min(most, DOUBLINGS_INSTEAD);
    }

    private Result result(String how, List<Chain> chains) {
        return new PiResult(
                how, chains.stream().map(chain -> Perimeter.of(chain, true)).toList(), OptionalInt.empty(), refusal);
    }
}
