package dev.surd.api.number;

/**
 * The degrees of the roots that a method or a check takes.
 *
 * @param least the lowest, from 2
 * @param most the highest, up to {@link Root#MOST_DEGREE}
 */
public record Degrees(int least, int most) {
    /** Square roots only. */
    public static final Degrees SQUARE = only(2);

    /** Every degree. */
    public static final Degrees ALL = new Degrees(2, Root.MOST_DEGREE);

    /**
     * The degrees from least to most.
     *
     * @throws IllegalArgumentException if they are out of range or out of order
     */
    public Degrees {
        if (least < 2 || most < least || most > Root.MOST_DEGREE) {
            throw new IllegalArgumentException("degrees run from 2 to " + Root.MOST_DEGREE + ", the least first");
        }
    }

    /** This degree alone. */
    public static Degrees only(int degree) {
        return new Degrees(degree, degree);
    }

    /** Whether the degree is one of these. */
    public boolean contains(int degree) {
        return least <= degree && degree <= most;
    }

    /** As {@code cube roots} or {@code roots of degree 2 to 100}. */
    @Override
    public String toString() {
        if (least < most) {
            return "roots of degree " + least + " to " + most;
        }
        return least == 2 ? "square roots" : least == 3 ? "cube roots" : "roots of degree " + least;
    }
}
