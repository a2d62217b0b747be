package dev.surd.extraction;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Description;
import dev.surd.api.method.Evidence;
import dev.surd.api.method.Option;
import dev.surd.api.method.Options;
import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Digit by digit, with a running remainder (Elements II.4; Theon of Alexandria in base 60). If r is the root so far,
 * shifted one place, the next digit is the largest t for which t(2r + t) fits into the remainder, shifted two.
 */
public final class Extraction implements ApproximationMethod {
    private static final Option<BigInteger> BASE =
            Option.whole("base", "the base of the digits", 2).withDefault(TEN);

    @Override
    public Description description() {
        return Description.builder()
                .id("extraction")
                .summary("The next digit, from a running remainder")
                .source("The Nine Chapters, ch. 4; Theon of Alexandria on Almagest I.10")
                .restsOn(Evidence.of("Elements II.4", -300))
                .firstShown(Evidence.of("the Nine Chapters", 1))
                .addOptions(BASE)
                .onlyRounds(true)
                .build();
    }

    @Override
    public Steps steps(Request request) {
        Tally tally = request.tally();
        BigInteger base = request.get(BASE);
        BigInteger baseSquared = tally.square(base);
        BigInteger d = request.radicand().denominator();
        return new Steps() {
            private BigInteger parts = ONE;
            private BigInteger root = request.root().floorTimes(ONE);
            /** d·(N·parts² − root²). */
            private BigInteger remainder =
                    tally.subtract(request.radicand().numerator(), tally.multiply(d, tally.square(root)));

            @Override
            public Step next() {
                parts = tally.multiply(parts, base);
                BigInteger shifted = tally.multiply(root, base);
                BigInteger twice = tally.multiply(TWO, shifted);
                BigInteger available = tally.multiply(remainder, baseSquared);
                BigInteger digit = base.subtract(ONE);
                if (twice.signum() > 0) {
                    digit = digit.min(tally.floorDivide(available, tally.multiply(d, twice)));
                }
                remainder = left(available, twice, digit);
                while (remainder.signum() < 0) {
                    // The trial was too large. Lower it by the overdraft over the cost of one unit.
                    digit = digit.add(tally.floorDivide(remainder, tally.multiply(d, twice.add(digit.shiftLeft(1)))));
                    remainder = left(available, twice, digit);
                }
                root = tally.add(shifted, digit);
                Working working = Working.of(
                        "digit {}: {} − {}{}·({}+{}) leaves {}",
                        digit,
                        available,
                        d.equals(ONE) ? "" : Working.of("{}·", d),
                        digit,
                        twice,
                        digit,
                        remainder);
                Fraction below = Fraction.of(root, parts, base);
                return remainder.signum() == 0
                        ? Step.of(working, below)
                        : Step.of(working, below, Fraction.of(root.add(ONE), parts, base));
            }

            private BigInteger left(BigInteger available, BigInteger twice, BigInteger digit) {
                return tally.subtract(available, tally.multiply(d, tally.multiply(digit, tally.add(twice, digit))));
            }
        };
    }

    /** The small bases and 60, whatever the value: a base fitted to its denominator would explain anything. */
    @Override
    public List<Options> offers(Root root, Fraction value) {
        return IntStream.concat(IntStream.of(60), IntStream.rangeClosed(2, 20))
                .mapToObj(base -> Options.of(BASE, BigInteger.valueOf(base)))
                .toList();
    }
}
