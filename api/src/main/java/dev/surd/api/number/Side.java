package dev.surd.api.number;

/** Where a value lies with respect to a root. */
public enum Side {
    /** Below it: a lower bound. */
    LOWER,
    /** On it. */
    EXACT,
    /** Above it: an upper bound. */
    UPPER;

    /** The side of a value that compares with the root like this, in the sense of {@link Comparable}. */
    public static Side of(int comparison) {
        return comparison < 0 ? LOWER : comparison > 0 ? UPPER : EXACT;
    }

    /** The other side. */
    public Side opposite() {
        return switch (this) {
            case LOWER -> UPPER;
            case EXACT -> EXACT;
            case UPPER -> LOWER;
        };
    }

    /** The sign that stands between the value and the root, in that order. */
    public String symbol() {
        return switch (this) {
            case LOWER -> "<";
            case EXACT -> "=";
            case UPPER -> ">";
        };
    }
}
