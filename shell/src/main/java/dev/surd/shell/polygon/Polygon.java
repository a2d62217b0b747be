package dev.surd.shell.polygon;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import java.math.BigInteger;

/** The polygon inside the circle, whose perimeter bounds π from below, or the one outside it. */
enum Polygon {
    INNER(Side.LOWER),
    OUTER(Side.UPPER);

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

    static BigInteger sidesAfter(int doublings) {
        return BigInteger.valueOf(6).shiftLeft(doublings);
    }
}
