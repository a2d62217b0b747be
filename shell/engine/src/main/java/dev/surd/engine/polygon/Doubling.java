package dev.surd.engine.polygon;

import dev.surd.api.limit.Budget;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.Outcome;
import dev.surd.engine.strategy.Execution;
import dev.surd.engine.strategy.Plan;
import dev.surd.engine.strategy.Trace;
import dev.surd.engine.work.Progress;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/**
 * Doubles one polygon or both, in each of the ways that their roots can be taken. Another thread may ask how far it has
 * come.
 */
public final class Doubling {
    /** Exact polygons keep two places more than were asked for, so that rounding outwards does not cost one. */
    private static final int SPARE_PLACES = 2;

    /** Exact polygons list this many stages, and then only some. */
    static final int LISTED_STAGES = 400;

    /** What is worked out in place of a polygon with too many sides. */
    private static final int DOUBLINGS_INSTEAD = 10;

    private static final int DIGITS_INSTEAD = 6;

    private final List<Polygon> polygons;
    private final Optional<Enclosure> from;
    private final int mostDoublings;
    private final Progress progress;
    private Optional<Failure> refusal = Optional.empty();
    private volatile Supplier<List<Perimeter>> soFar = List::of;
    private volatile OptionalInt digits = OptionalInt.empty();

    /** {@code from} are the bounds on √3, if they are given. */
    public Doubling(List<Polygon> polygons, Optional<Enclosure> from, int mostDoublings, Progress progress) {
        this.polygons = polygons;
        this.from = from;
        this.mostDoublings = mostDoublings;
        this.progress = progress;
    }

    /** What was proved before the work was stopped, if anything was. */
    public Optional<Doubled> cutShort(Failure cause) {
        return Optional.of(soFar.get())
                .filter(some -> !some.isEmpty())
                .map(some -> new Doubled(some, digits, Optional.of(cause)));
    }

    public Doubled archimedes() {
        return result(polygons.stream().map(GivenRoots::archimedes).toList());
    }

    public Doubled given(GivenRoots roots, int doublings) {
        return result(hexagons(from.orElseThrow()).stream()
                .map(chain -> roots.follow(chain, doublings))
                .toList());
    }

    public Doubled by(Plan plan, int asked) {
        int doublings = allowed(asked, Pace.sidesOption(mostDoublings));
        Enclosure start = from.orElseGet(() -> enclose(Root.of(3), plan));
        if (start.lower().signum() == 0) {
            throw Failure.input("this strategy gives √3 no lower bound above 0");
        }
        List<Chain> chains = hexagons(start);
        soFar = () -> chains.stream().map(chain -> Perimeter.of(chain, false)).toList();
        Pace pace = new Pace(doublings, Pace::sidesOption, progress);
        while (pace.done() < doublings) {
            boolean last = pace.done() + 1 == doublings;
            pace.time(() -> {
                chains.stream().filter(Chain::holds).forEach(chain -> halve(chain, plan, last));
                return chains.stream().mapToLong(Chain::bits).max().orElseThrow();
            });
        }
        return result(chains);
    }

    private static void halve(Chain chain, Plan plan, boolean last) {
        if (last && chain.polygon() == Polygon.OUTER) {
            chain.halveWithoutRoot();
        } else {
            chain.halve(root -> chain.polygon().safeEnd(enclose(root, plan)));
        }
    }

    private static Enclosure enclose(Root root, Plan plan) {
        Outcome outcome = new Execution(root, Trace.none()).leaping().run(plan);
        if (outcome.failure().isPresent()) {
            throw outcome.failure().get();
        }
        return outcome.enclosure();
    }

    /** With every root taken to this many places. */
    public Doubled exact(int places, int asked) {
        List<Chain> hexagons = from.map(this::hexagons).orElse(List.of());
        if (!hexagons.stream().allMatch(Chain::holds)) {
            return result(hexagons);
        }
        boolean forPlaces = asked == ExactPolygons.doublingsFor(places);
        int doublings = allowed(
                asked,
                forPlaces ? "digits=" + ExactPolygons.digitsFrom(mostDoublings) : Pace.sidesOption(mostDoublings));
        int kept = refusal.isEmpty() ? places : Math.min(places, DIGITS_INSTEAD);
        Budget.requireBits(3L * kept);
        digits = OptionalInt.of(kept);
        List<Listing> listings = polygons.stream()
                .map(polygon -> new Listing(polygon, kept + SPARE_PLACES))
                .toList();
        listings.forEach(listing -> listing.reach(0));
        soFar = () -> listings.stream().map(listing -> listing.perimeter(false)).toList();
        int withRoots = Math.min(doublings, listings.get(0).sides.doublingsWithRoots());
        Pace pace = new Pace(
                withRoots, fitting -> forPlaces ? digitsOption(places, fitting) : Pace.sidesOption(fitting), progress);
        for (int i = 1; i <= doublings; i++) {
            int stage = i;
            if (stage <= withRoots) {
                pace.time(() -> listings.stream()
                        .mapToLong(listing -> listing.sides.doubleTo(stage).bits())
                        .max()
                        .orElseThrow());
            }
            if (stage < LISTED_STAGES || stage % (1 + doublings / LISTED_STAGES) == 0 || stage == doublings) {
                listings.forEach(listing -> listing.reach(stage));
            }
        }
        return new Doubled(
                listings.stream().map(listing -> listing.perimeter(true)).toList(), digits, refusal);
    }

    /** Fewer places need fewer doublings and shorter numbers, so the work falls at least with their square. */
    private static String digitsOption(int places, int fittingDoublings) {
        BigInteger square = BigInteger.valueOf((long) places * ExactPolygons.digitsFrom(fittingDoublings));
        return "digits=" + new BigDecimal(square.sqrt(), new MathContext(2, RoundingMode.DOWN)).toPlainString();
    }

    /** An exact polygon, and the stages of it that are listed. */
    private final class Listing {
        private final Polygon polygon;
        private final int places;
        private final Optional<Fraction> start;
        private final ExactPolygons sides;
        private final List<Perimeter.Stage> stages = new CopyOnWriteArrayList<>();

        Listing(Polygon polygon, int places) {
            this.polygon = polygon;
            this.places = places;
            this.start = from.map(polygon::safeEnd);
            this.sides = new ExactPolygons(polygon, places, start);
        }

        void reach(int doublings) {
            stages.add(new Perimeter.Stage(doublings, sides.doubleTo(doublings).bound(places)));
        }

        Perimeter perimeter(boolean complete) {
            List<Perimeter.Stage> reached = List.copyOf(stages);
            Perimeter.Stage last = reached.get(reached.size() - 1);
            Optional<ErrorSplit> errors = start.filter(unused -> complete)
                    .flatMap(bound -> ErrorSplit.of(polygon, bound, last.doublings(), last.bound()));
            return new Perimeter(polygon, reached, Optional.empty(), Optional.of(last.bound()), errors);
        }
    }

    private List<Chain> hexagons(Enclosure sqrt3) {
        return polygons.stream()
                .map(polygon -> new Chain(polygon, polygon.safeEnd(sqrt3)))
                .toList();
    }

    /** In place of too many doublings, a few are done. */
    private int allowed(int asked, String fitting) {
        refusal = Pace.refusal(asked, mostDoublings, fitting);
        return refusal.isEmpty() ? asked : Math.min(mostDoublings, DOUBLINGS_INSTEAD);
    }

    private Doubled result(List<Chain> chains) {
        return new Doubled(
                chains.stream().map(chain -> Perimeter.of(chain, true)).toList(), OptionalInt.empty(), refusal);
    }
}
