package dev.surd.bisect;

import static java.math.BigInteger.TWO;

import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import java.math.BigInteger;

/**
 * One run of bisection on a square root. The ends are counted in parts that halve at each step, so that all the work is
 * on whole numbers: in the new parts the midpoint is a + b, and its square is 2(a² + b²) − (b − a)².
 */
final class Halving implements Steps {
    private static final BigInteger FOUR = BigInteger.valueOf(4);

    /** An end and its square, in the current parts. */
    private record End(BigInteger value, BigInteger square) {}

    private final Tally tally;
    private final Fraction radicand;
    private final BigInteger sharedPrimes;
    private final BigInteger gap;
    private final BigInteger gapSquared;
    private BigInteger parts;
    private BigInteger partsSquared;
    private BigInteger target;
    private End lower;
    private End upper;

    Halving(Request request) {
        tally = request.tally();
        radicand = request.radicand();
        Fraction a = request.enclosure().lower();
        Fraction b = request.enclosure().upper();
        Fraction ratio = Fraction.of(b.denominator(), a.denominator());
        parts = tally.multiply(a.denominator(), ratio.numerator());
        partsSquared = tally.square(parts);
        sharedPrimes = parts.shiftLeft(1);
        target = tally.multiply(radicand.numerator(), partsSquared);
        lower = squared(tally.multiply(a.numerator(), ratio.numerator()));
        upper = squared(tally.multiply(b.numerator(), ratio.denominator()));
        gap = tally.subtract(upper.value, lower.value);
        gapSquared = tally.square(gap);
    }

    @Override
    public Step next() {
        End middle = new End(
                tally.add(lower.value, upper.value),
                tally.subtract(tally.multiply(TWO, tally.add(lower.square, upper.square)), gapSquared));
        Working mean = Working.of("({} + {})/2", square(lower), square(upper));
        parts = tally.multiply(TWO, parts);
        partsSquared = partsSquared.shiftLeft(2);
        target = tally.multiply(FOUR, target);
        Side side =
                Side.of(tally.multiply(radicand.denominator(), middle.square).compareTo(target));
        lower = side == Side.LOWER ? middle : inHalves(lower);
        upper = side == Side.LOWER ? inHalves(upper) : middle;
        Fraction midpoint = tally.fraction(middle.value, parts, sharedPrimes);
        Working working = Working.of(
                "({})² = {} − ({})² = {} {} {}",
                Working.mixed(midpoint),
                mean,
                Fraction.of(gap, parts, sharedPrimes),
                square(middle),
                side.symbol(),
                Working.mixed(radicand));
        return Step.of(working, midpoint);
    }

    private End squared(BigInteger value) {
        return new End(value, tally.square(value));
    }

    private End inHalves(End end) {
        return new End(tally.multiply(TWO, end.value), tally.multiply(FOUR, end.square));
    }

    private Working square(End end) {
        return Working.mixed(Fraction.of(end.square, partsSquared, sharedPrimes));
    }
}
