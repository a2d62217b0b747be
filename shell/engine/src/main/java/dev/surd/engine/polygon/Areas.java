package dev.surd.engine.polygon;

import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.engine.numbers.Real;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.PiBounds;
import dev.surd.engine.value.ImmutablePiBounds;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Liu Hui's bounds on the circle. It is more than the last polygon, and less than that plus its gain on the one before:
 * the first is his {@link Polygon#INNER} figure, and the second his {@link Polygon#OUTER} one. His cuts are not all on
 * the safe side, so each bound is checked against π itself.
 *
 * @param steps from 12 sides to half of the last number; a long run of sides cut to nothing is left off
 * @param spoilt the figures whose areas are on the wrong side of π
 */
public record Areas(
        BigInteger radius, int doublings, List<Step> steps, List<Polygon> spoilt, Optional<Failure> failure) {
    /** A polygon's side. The half side and the apothem are those of the polygon before. */
    public record Step(
            int doublings,
            BigInteger halfSideSquared,
            BigInteger apothemTenths,
            BigInteger sideSquared,
            BigInteger side) {
        public Fraction apothem() {
            return Fraction.of(apothemTenths, TEN);
        }
    }

    static Areas of(BigInteger radius, int doublings, List<Step> steps, Optional<Failure> failure) {
        Areas unchecked = new Areas(radius, doublings, steps, List.of(), failure);
        return new Areas(radius, doublings, steps, unchecked.spoiltAt(doublings), failure);
    }

    private List<Polygon> spoiltAt(int stage) {
        Budget.checkpoint();
        return Stream.of(Polygon.values())
                .filter(figure -> sideOfPi(bound(figure, stage)) != figure.side())
                .toList();
    }

    /** From as few places as will do: a long radius makes a long fraction, which need not be a close one. */
    private static Side sideOfPi(Fraction value) {
        for (int bits = Long.SIZE; ; bits *= 4) {
            BigInteger scaled = Integers.floorDivide(value.numerator().shiftLeft(bits), value.denominator());
            int order = scaled.compareTo(Real.pi().floorTimes(BigInteger.ONE.shiftLeft(bits)));
            if (order != 0) {
                return Side.of(order);
            }
        }
    }

    /** The area after so many doublings, over the radius squared: n·side/2R, from the polygon of n sides before it. */
    public Fraction area(int stage) {
        if (stage <= 0) {
            // The hexagon's comes from the triangle's side, and is twice the triangle's.
            BigInteger three = BigInteger.valueOf(3);
            BigInteger side = Integers.sqrt(Integers.square(radius).multiply(three));
            return Fraction.of(side.multiply(three), radius.shiftLeft(1 - stage));
        }
        BigInteger side = stage == 1
                ? radius
                : stage - 2 < steps.size() ? steps.get(stage - 2).side() : ZERO;
        return Fraction.of(Integers.multiply(Polygon.sidesAfter(stage - 1), side), radius.shiftLeft(1));
    }

    /** What the figure gives for π, be it a true bound or not. */
    public Fraction bound(Polygon figure) {
        return bound(figure, doublings);
    }

    private Fraction bound(Polygon figure, int stage) {
        Fraction area = area(stage);
        return figure == Polygon.INNER ? area : area.plus(area).minus(area(stage - 1));
    }

    /** The most doublings, up to those listed, at which both bounds are true. */
    public OptionalInt lastSound() {
        // By then a side has lost half of its figures to halving, and its cut outweighs the gap many times over.
        int last = Math.min(doublings, radius.bitLength() / 2 + 4);
        return IntStream.iterate(last, stage -> stage >= 0, stage -> stage - 1)
                .limit(Doubling.LISTED_STAGES)
                .filter(stage -> spoiltAt(stage).isEmpty())
                .findFirst();
    }

    /** Each figure's first stages, in the form that Archimedes' polygons have. */
    public List<Perimeter> figures(int mostDoublings) {
        return Stream.of(Polygon.values())
                .map(figure -> new Perimeter(
                        figure,
                        IntStream.rangeClosed(0, Math.min(doublings, mostDoublings))
                                .mapToObj(stage -> new Perimeter.Stage(stage, bound(figure, stage)))
                                .toList(),
                        Optional.empty(),
                        proved(figure),
                        Optional.empty()))
                .toList();
    }

    public PiBounds bounds() {
        return ImmutablePiBounds.of(
                Polygon.sidesAfter(doublings), proved(Polygon.INNER), proved(Polygon.OUTER), failure);
    }

    private Optional<Fraction> proved(Polygon figure) {
        return spoilt.contains(figure) ? Optional.empty() : Optional.of(bound(figure));
    }
}
