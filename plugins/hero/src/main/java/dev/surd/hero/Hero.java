package dev.surd.hero;

import static java.math.BigInteger.TWO;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Description;
import dev.surd.api.method.Evidence;
import dev.surd.api.method.Guarantee;
import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.Optional;

/**
 * x and N/x lie on either side of √N. Their arithmetic mean (x + N/x)/2 lies above it, and their harmonic mean, which
 * is N over that, below (Hero, Metrica I.8; Davies, section 6).
 */
public final class Hero implements ApproximationMethod {
    @Override
    public Description description() {
        return Description.builder()
                .id("hero")
                .summary("The arithmetic and the harmonic mean of x and N/x")
                .source("Hero, Metrica I.8; Davies, section 6")
                .restsOn(Evidence.of("Elements V.25", -300))
                .firstShown(Evidence.of("Hero, Metrica", 60))
                .build();
    }

    @Override
    public Steps steps(Request request) {
        Tally tally = request.tally();
        Fraction n = request.radicand();
        // For x = p/q and N = a/b the mean is (bp² + aq²)/2bpq, from which only primes of 2ab can cancel.
        BigInteger sharedPrimes = n.numerator().multiply(n.denominator()).shiftLeft(1);
        return Steps.iterate(request.start(), x -> {
            BigInteger bp = tally.multiply(n.denominator(), x.numerator());
            BigInteger aq = tally.multiply(n.numerator(), x.denominator());
            Fraction mean = tally.fraction(
                    tally.add(tally.multiply(bp, x.numerator()), tally.multiply(aq, x.denominator())),
                    tally.multiply(tally.multiply(TWO, bp), x.denominator()),
                    sharedPrimes);
            Fraction harmonic = tally.divide(n, mean);
            Working working = Working.of(
                    "({} + {})/2 = {}; {} ÷ {} = {}", x, Fraction.of(aq, bp, sharedPrimes), mean, n, mean, harmonic);
            return Step.of(working, mean, harmonic);
        });
    }

    @Override
    public Optional<Guarantee> guarantee() {
        return Optional.of(Guarantee.of("mean", Guarantee.Scope.ANY));
    }
}
