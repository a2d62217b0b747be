package dev.surd.hero;

import static java.math.BigInteger.ONE;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Description;
import dev.surd.api.method.Evidence;
import dev.surd.api.method.Guarantee;
import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Degrees;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.Optional;

/**
 * x and N/x lie on either side of √N. Their arithmetic mean (x + N/x)/2 lies above it, and their harmonic mean, which
 * is N over that, below (Hero, Metrica I.8; Davies, section 6). For an n-th root, x and N/xⁿ⁻¹ lie on either side, and
 * the mean counts x n − 1 times, as Newton's rule does.
 */
public final class Hero implements ApproximationMethod {
    @Override
    public Description description() {
        return Description.builder()
                .id("hero")
                .addAliases("heron", "newton", "babylonian")
                .summary("The arithmetic and the harmonic mean of x and N/x")
                .formula(
                        "x → ((n − 1)x + N/xⁿ⁻¹)/n, which for a square root is (x + N/x)/2. The other bound is N/xⁿ⁻¹ for the new x")
                .degrees(Degrees.ALL)
                .source("Hero, Metrica I.8; Davies, section 6")
                .restsOn(Evidence.of("Elements V.25", -300))
                .firstShown(Evidence.of("the Old Babylonian tablet VAT 6598", -1700))
                .build();
    }

    @Override
    public Steps steps(Request request) {
        Tally tally = request.tally();
        Fraction radicand = request.radicand();
        BigInteger a = radicand.numerator();
        BigInteger b = radicand.denominator();
        int others = request.root().degree() - 1;
        BigInteger weight = BigInteger.valueOf(others);
        BigInteger n = weight.add(ONE);
        // For x = p/q and N = a/b the mean is ((n − 1)bpⁿ + aqⁿ)/nbpⁿ⁻¹q, so only primes of n(n − 1)ab can cancel.
        BigInteger sharedPrimes = a.multiply(b).multiply(n).multiply(weight);
        return Steps.iterate(request.start(), x -> {
            BigInteger p = x.numerator();
            BigInteger q = x.denominator();
            BigInteger bp = tally.multiply(b, tally.power(p, others));
            BigInteger aq = tally.multiply(a, tally.power(q, others));
            Fraction mean = tally.fraction(
                    tally.add(tally.multiply(weight, tally.multiply(bp, p)), tally.multiply(aq, q)),
                    tally.multiply(tally.multiply(n, bp), q),
                    sharedPrimes);
            Fraction partner = tally.divide(radicand, tally.power(mean, others));
            Working working = Working.of(
                    "({} + {})/{} = {}; {} ÷ {} = {}",
                    others == 1 ? x : Working.of("{}·{}", others, x),
                    Fraction.of(aq, bp, sharedPrimes),
                    n,
                    mean,
                    radicand,
                    Working.power(mean, others),
                    partner);
            return Step.of(working, mean, partner);
        });
    }

    @Override
    public Optional<Guarantee> guarantee() {
        return Optional.of(Guarantee.of("mean", Guarantee.Scope.ANY));
    }
}
