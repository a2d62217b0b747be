package dev.surd.engine.polygon;

import dev.surd.api.number.Fraction;
import dev.surd.engine.notation.Places;
import java.util.Optional;

/**
 * How far a chain's bound is from π, by Davies's three causes: the bound on √3, the later roots, and stopping at so
 * many sides. Each part is within 10⁻ᵖˡᵃᶜᵉˢ of the truth.
 */
public record ErrorSplit(Fraction sqrt3, Fraction roots, Fraction sides, int places) {
    private static final int MOST_DOUBLINGS = 500;

    public static Optional<ErrorSplit> of(Polygon polygon, Fraction start, int doublings, Fraction bound) {
        if (doublings > MOST_DOUBLINGS) {
            return Optional.empty();
        }
        // Stopping costs about 4⁻ᵈᵒᵘᵇˡⁱⁿᵍˢ, and should show a few figures.
        int places = 6 + doublings * 3 / 5;
        int working = places + 2;
        Fraction fromStart = new ExactPolygons(polygon, working, Optional.of(start))
                .doubleTo(doublings)
                .bound(working);
        ExactPolygons exact = new ExactPolygons(polygon, working, Optional.empty());
        Fraction perimeter = exact.doubleTo(doublings).bound(working);
        Fraction pi = exact.doubleTo(ExactPolygons.doublingsFor(working)).bound(working);
        return Optional.of(new ErrorSplit(
                fromStart.minus(perimeter).abs(),
                bound.minus(fromStart).abs(),
                perimeter.minus(pi).abs(),
                places));
    }

    public Fraction total() {
        return sqrt3.plus(roots).plus(sides);
    }

    /** A part to the nearest last place. */
    public String decimal(Fraction part) {
        return new Places(10).nearest(part, places);
    }
}
