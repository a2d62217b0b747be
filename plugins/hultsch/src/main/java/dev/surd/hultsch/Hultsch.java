package dev.surd.hultsch;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Description;
import dev.surd.api.method.Evidence;
import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Degrees;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * p ± b/(2p ± 1) < √(p² ± b) < p ± b/2p. With x = p/q and b = Nq² − p², both bounds are divided by q, and the upper is
 * the next x (Hultsch and Hunrath, in Heath, A History of Greek Mathematics II, p. 51). For an n-th root, npⁿ⁻¹ stands
 * for 2p.
 */
public final class Hultsch implements ApproximationMethod {
    @Override
    public Description description() {
        return Description.builder()
                .id("hultsch")
                .summary("p ± b/(2p ± 1) and p ± b/2p, over q, where b = Nq² − p²")
                .formula(
                        "With x = p/q and b = Nqⁿ − pⁿ: (p + b/(npⁿ⁻¹ ± 1))/q, with the sign of b, and (p + b/npⁿ⁻¹)/q, the next x")
                .degrees(Degrees.ALL)
                .source("Hultsch and Hunrath, in Heath, History II, p. 51")
                .restsOn(Evidence.of("Elements II.4 and II.7", -300))
                .firstShown(Evidence.of("Liu Hui, on the Nine Chapters", 263))
                .build();
    }

    @Override
    public Steps steps(Request request) {
        Tally tally = request.tally();
        Fraction n = request.radicand();
        BigInteger d = n.denominator();
        int degree = request.root().degree();
        BigInteger times = BigInteger.valueOf(degree);
        BigInteger newtonPrimes = n.numerator().multiply(d).multiply(times).multiply(times.subtract(ONE));
        return Steps.iterate(request.start(), x -> {
            BigInteger p = x.numerator();
            BigInteger q = x.denominator();
            // b = db/d, so that all the work is on whole numbers.
            BigInteger lesserPower = tally.power(p, degree - 1);
            BigInteger db = tally.subtract(
                    tally.multiply(n.numerator(), tally.power(q, degree)),
                    tally.multiply(d, tally.multiply(lesserPower, p)));
            BiFunction<BigInteger, BigInteger, Fraction> bound = (divisor, sharedPrimes) -> {
                BigInteger scaled = tally.multiply(d, divisor);
                return tally.fraction(
                        tally.add(tally.multiply(p, scaled), db), tally.multiply(q, scaled), sharedPrimes);
            };
            BigInteger slope = tally.multiply(times, lesserPower);
            BigInteger adjusted = tally.add(slope, BigInteger.valueOf(db.signum()));
            Fraction first = bound.apply(adjusted, ZERO);
            Fraction second = bound.apply(slope, newtonPrimes);
            Fraction b = Fraction.of(db, d);
            Working correction =
                    Working.of(b.isWhole() ? "{} {} {}" : "{} {} ({})", p, db.signum() < 0 ? "−" : "+", b.abs());
            Working working = Working.of(
                    "b = {}·{} − {} = {}; ({}/{})/{} = {}; ({}/{})/{} = {}",
                    n,
                    Working.power(q, degree),
                    Working.power(p, degree),
                    b,
                    correction,
                    adjusted,
                    q,
                    first,
                    correction,
                    slope,
                    q,
                    second);
            return Step.of(working, second, first);
        });
    }

    /** Above degree 2, b soon outgrows p, and then the ± 1 is too little to carry the first value below the root. */
    @Override
    public Optional<Side> onlySide(Request request) {
        return request.root().degree() > 2 ? Optional.of(Side.UPPER) : Optional.empty();
    }
}
