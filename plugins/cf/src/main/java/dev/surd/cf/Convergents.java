package dev.surd.cf;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.surd.api.arithmetic.Integers;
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
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import dev.surd.api.theory.ContinuedFraction;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The convergents of √(k²N), each divided by k. With k²N = D/Q² the root is (0 + √D)/Q. A term is
 * t = ⌊(P + √D)/Q⌋ and leaves P′ = tQ − P and Q′ = (D − P′²)/Q; a convergent is t times the last plus the one before,
 * above and below the line (Davies, section 5).
 */
public final class Convergents implements ApproximationMethod {
    private static final Option<BigInteger> SCALE =
            Option.whole("scale", "expand √(k²N) and divide by k", 1).withDefault(ONE);

    @Override
    public Description description() {
        return Description.builder()
                .id("cf")
                .summary("The next convergent of the continued fraction")
                .source("Davies, section 5, who finds no evidence of it in classical Greece")
                .firstShown(Evidence.of("Cataldi, Trattato", 1613))
                .addOptions(SCALE)
                .build();
    }

    @Override
    public Steps steps(Request request) {
        Tally tally = request.tally();
        Fraction n = request.radicand();
        BigInteger k = request.get(SCALE);
        BigInteger d = tally.multiply(tally.square(k), tally.multiply(n.numerator(), n.denominator()));
        BigInteger wholeRoot = Integers.sqrt(d);
        return new Steps() {
            private BigInteger p = ZERO;
            private BigInteger q = n.denominator();
            private ContinuedFraction.Convergents at = new ContinuedFraction.Convergents(ONE, ZERO, ZERO, ONE);

            @Override
            public Step next() {
                BigInteger term = tally.floorDivide(tally.add(p, wholeRoot), q);
                BigInteger top = tally.add(tally.multiply(term, at.p()), at.p0());
                BigInteger bottom = tally.add(tally.multiply(term, at.q()), at.q0());
                Fraction value = tally.fraction(top, tally.multiply(k, bottom), k);
                Working working = Working.of(
                        "⌊({}+√{})/{}⌋ = {}; ({}·{}+{})/({}·{}+{}){} = {}",
                        p,
                        d,
                        q,
                        term,
                        term,
                        at.p(),
                        at.p0(),
                        term,
                        at.q(),
                        at.q0(),
                        k.equals(ONE) ? "" : Working.of(" ÷ {}", k),
                        value);
                at = new ContinuedFraction.Convergents(top, bottom, at.p(), at.q());
                p = tally.subtract(tally.multiply(term, q), p);
                q = tally.floorDivide(tally.subtract(d, tally.square(p)), q);
                return Step.of(working, value);
            }
        };
    }

    /** With a scale, cancelling can make a denominator fall, so those runs walk. */
    @Override
    public Optional<Step> leap(Request request, long step) {
        if (!request.get(SCALE).equals(ONE) || request.root().exact().isPresent()) {
            return Optional.empty();
        }
        ContinuedFraction.Convergents at =
                ContinuedFraction.of(Quadratic.of(request.root())).after(step);
        Fraction last = Fraction.of(at.p(), at.q(), ONE);
        return Optional.of(
                Step.of(Working.of("{} terms", step), last, step == 1 ? last : Fraction.of(at.p0(), at.q0(), ONE)));
    }

    @Override
    public List<Options> offers(Root root, Fraction value) {
        return IntStream.rangeClosed(2, 12)
                .mapToObj(k -> Options.of(SCALE, BigInteger.valueOf(k)))
                .toList();
    }
}
