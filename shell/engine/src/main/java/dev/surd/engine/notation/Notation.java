package dev.surd.engine.notation;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;

/** The ways to write a fraction. Each reads back as the same value, unless it had to be cut. */
public enum Notation {
    FRACTION,
    MIXED,
    DECIMAL,
    SEXAGESIMAL,
    UNIT;

    private static final int WHOLE = Integer.MAX_VALUE;
    private static final int LEAST_PLACES = 6;
    private static final int MOST_PLACES = 1000;

    /** The value in full where that is possible; places that do not end or repeat within 1,000 are cut, with "…". */
    public String write(Fraction value) {
        return switch (this) {
            case DECIMAL, SEXAGESIMAL ->
                places().exact(value, MOST_PLACES, WHOLE)
                        .orElseGet(() -> places().cut(value, 4 * LEAST_PLACES, WHOLE) + "…");
            default -> write(value, Side.EXACT, WHOLE);
        };
    }

    /**
     * The value for a reader, with no number much longer than {@code digits}. Where places must be dropped, a lower
     * bound is rounded down and an upper bound up, so that it is still a bound; any other value is cut, with "…".
     */
    public String write(Fraction value, Side bound, int digits) {
        return switch (this) {
            case FRACTION -> Working.of("{}", value).toString(digits);
            case MIXED -> Working.mixed(value).toString(digits);
            case UNIT -> UnitFractions.write(value, digits);
            case DECIMAL, SEXAGESIMAL -> inPlaces(value, bound, digits);
        };
    }

    private String inPlaces(Fraction value, Side bound, int digits) {
        // Fractions with this denominator can differ as late as twice its length.
        int length = Decimals.length(value.denominator());
        int zeros = Math.max(0, length - Decimals.length(value.numerator()));
        int decimals = Math.min(
                Math.max(LEAST_PLACES, 2 * length), Math.min(zeros, MOST_PLACES) + Math.min(digits, MOST_PLACES));
        int count = this == DECIMAL ? decimals : (decimals + 1) / 2;
        Places places = places();
        return places.exact(value, count, digits)
                .orElseGet(() -> bound == Side.EXACT
                        ? places.cut(value, count, digits) + "…"
                        : places.rounded(value, count, bound, digits));
    }

    private Places places() {
        return new Places(this == DECIMAL ? 10 : 60);
    }
}
