package dev.surd.bisect;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Description;
import dev.surd.api.method.Evidence;
import dev.surd.api.method.Guarantee;
import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Halving. The midpoint's square comes from the squares of the ends: ((a + b)/2)² = (a² + b²)/2 − ((b − a)/2)²
 * (Elements II.9; Davies, section 7).
 */
public final class Bisect implements ApproximationMethod {
    @Override
    public Description description() {
        return Description.builder()
                .id("bisect")
                .summary("The midpoint, squared by Elements II.9")
                .source("Davies, section 7")
                .restsOn(Evidence.of("Elements II.9 and II.10", -300))
                .build();
    }

    @Override
    public Steps steps(Request request) {
        return new Halving(request);
    }

    /** Between whole numbers one apart, k halvings end on the multiples of 2⁻ᵏ around the root. */
    @Override
    public Optional<Step> leap(Request request, long step) {
        Enclosure start = request.enclosure();
        if (!start.lower().isWhole()
                || !start.lower().plus(Fraction.ONE).equals(start.upper())
                || request.root().exact().isPresent()) {
            return Optional.empty();
        }
        BigInteger parts = Integers.pow(TWO, step);
        BigInteger below = request.root().floorTimes(parts);
        return Optional.of(Step.of(
                Working.of("{} halvings", step),
                Fraction.of(below, parts, TWO),
                Fraction.of(below.add(ONE), parts, TWO)));
    }

    @Override
    public Optional<Guarantee> guarantee() {
        return Optional.of(Guarantee.of("dyadic", Guarantee.Scope.DEFAULT));
    }
}
