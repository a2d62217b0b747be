package dev.surd.engine.polygon;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.engine.notation.Places;
import dev.surd.engine.notation.Superscripts;
import java.math.BigInteger;

/** The polygon inside the circle, whose perimeter bounds π from below, or the one outside it. */
public enum Polygon {
    INNER(Side.LOWER),
    OUTER(Side.UPPER);

    private static final int MOST_DOUBLINGS_IN_FULL = 20;

    private final Side side;

    Polygon(Side side) {
        this.side = side;
    }

    /** The side of π on which its perimeter lies. */
    public Side side() {
        return side;
    }

    /** The side on which every root must be taken: a longer leg means a smaller perimeter. */
    public Side safeSide() {
        return side.opposite();
    }

    public Fraction safeEnd(Enclosure root) {
        return safeSide() == Side.LOWER ? root.lower() : root.upper();
    }

    /** A bound from this polygon to so many places, rounded away from π. */
    public String decimal(Fraction bound, int places) {
        return new Places(10).rounded(bound, places, side, Integer.MAX_VALUE);
    }

    public static String sidesText(int doublings) {
        return doublings <= MOST_DOUBLINGS_IN_FULL
                ? sidesAfter(doublings).toString()
                : "6·2" + Superscripts.of(doublings);
    }

    public static BigInteger sidesAfter(int doublings) {
        return BigInteger.valueOf(6).shiftLeft(doublings);
    }
}
