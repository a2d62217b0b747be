package dev.surd.shell.polygon;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.shell.notation.Places;
import dev.surd.shell.notation.Superscripts;
import java.math.BigInteger;

/** The polygon inside the circle, whose perimeter bounds π from below, or the one outside it. */
enum Polygon {
    INNER(Side.LOWER),
    OUTER(Side.UPPER);

    private static final int MOST_DOUBLINGS_IN_FULL = 20;

    private final Side side;

    Polygon(Side side) {
        this.side = side;
    }

    /** The side of π on which its perimeter lies. */
    Side side() {
        return side;
    }

    /** The side on which every root must be taken: a longer leg means a smaller perimeter. */
    Side safeSide() {
        return side.opposite();
    }

    Fraction safeEnd(Enclosure root) {
        return safeSide() == Side.LOWER ? root.lower() : root.upper();
    }

    /** A bound from this polygon to so many places, rounded away from π. */
    String decimal(Fraction bound, int places) {
        return new Places(10).rounded(bound, places, side, Integer.MAX_VALUE);
    }

    static String sidesText(int doublings) {
        return doublings <= MOST_DOUBLINGS_IN_FULL
                ? sidesAfter(doublings).toString()
                : "6·2" + Superscripts.of(doublings);
    }

    static BigInteger sidesAfter(int doublings) {
        return BigInteger.valueOf(6).shiftLeft(doublings);
    }
}
