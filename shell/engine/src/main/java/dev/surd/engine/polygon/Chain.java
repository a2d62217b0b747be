package dev.surd.engine.polygon;

import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.SquareTest;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/**
 * One polygon, doubled again and again (Davies, Theorem 2). A bound p/q on √3 gives the triangle with leg p,
 * hypotenuse 2q and base q. Halving its angle adds the hypotenuse to the leg, and the new hypotenuse is
 * √(leg² + base²). With n sides, π < n·base/leg outside and π > n·base/hypotenuse inside.
 */
public final class Chain {
    private static final Root THREE = Root.of(3);

    /** A triangle. {@code proof} shows that its root, or for the first one its bound on √3, is on the safe side. */
    public record Row(
            BigInteger sides,
            Fraction leg,
            Fraction base,
            Optional<Fraction> scale,
            Optional<Fraction> hypotenuse,
            Working proof,
            boolean holds) {}

    private final Polygon polygon;
    private final Fraction start;
    private final List<Row> rows = new CopyOnWriteArrayList<>();
    private Optional<Fraction> pendingScale = Optional.empty();

    Chain(Polygon polygon, Fraction start) {
        this.polygon = polygon;
        this.start = start;
        Fraction base = Fraction.of(start.denominator());
        SquareTest test = THREE.test(start);
        rows.add(new Row(
                Polygon.sidesAfter(0),
                Fraction.of(start.numerator()),
                base,
                Optional.empty(),
                Optional.of(base.plus(base)),
                test.working(),
                test.side() == polygon.safeSide()));
    }

    public Polygon polygon() {
        return polygon;
    }

    public Fraction start() {
        return start;
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    public int doublings() {
        return rows.size() - 1;
    }

    /** Whether every root so far is on the safe side. The chain ends at the first that is not. */
    public boolean holds() {
        return last().holds;
    }

    /** The length of the numbers that the next doubling starts from. */
    long bits() {
        Row last = last();
        return last.hypotenuse.orElse(last.leg).numerator().bitLength();
    }

    /** Scales the next triangle, which keeps its angle. */
    void scale(Fraction factor) {
        pendingScale = Optional.of(pendingScale.orElse(Fraction.ONE).times(factor));
    }

    /** Halves the angle, and takes the new hypotenuse as {@code estimate} gives it. */
    void halve(Function<Root, Fraction> estimate) {
        Row next = halved();
        Root root = Root.of(next.leg.pow(2).plus(next.base.pow(2)));
        Fraction hypotenuse = estimate.apply(root);
        Side side = root.sideOf(hypotenuse);
        Working proof = Working.of(
                "({})² = {} {} {}",
                Working.mixed(hypotenuse),
                Working.mixed(hypotenuse.pow(2)),
                side.symbol(),
                Working.mixed(root.radicand()));
        rows.add(new Row(
                next.sides, next.leg, next.base, next.scale, Optional.of(hypotenuse), proof, side != polygon.side()));
        pendingScale = Optional.empty();
    }

    /** The last halving of an outer polygon, whose bound needs only the leg. */
    void halveWithoutRoot() {
        rows.add(halved());
    }

    private Row halved() {
        Budget.checkpoint();
        Row last = last();
        Fraction factor = pendingScale.orElse(Fraction.ONE);
        Fraction leg = last.leg.plus(last.hypotenuse.orElseThrow()).times(factor);
        return new Row(
                last.sides.shiftLeft(1),
                leg,
                last.base.times(factor),
                pendingScale,
                Optional.empty(),
                Working.of("no root is needed"),
                true);
    }

    /** The bound on π, if the chain holds. */
    Optional<Fraction> bound() {
        Row last = last();
        return last.holds ? Optional.of(bound(last)) : Optional.empty();
    }

    public Fraction bound(Row row) {
        return Fraction.of(row.sides)
                .times(row.base)
                .dividedBy(polygon == Polygon.OUTER ? row.leg : row.hypotenuse.orElseThrow());
    }

    private Row last() {
        return rows.get(rows.size() - 1);
    }
}
