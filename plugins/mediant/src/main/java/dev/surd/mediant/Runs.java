package dev.surd.mediant;

import static java.math.BigInteger.ONE;

import dev.surd.api.limit.Budget;
import dev.surd.api.method.Step;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import dev.surd.api.theory.ContinuedFraction;
import java.math.BigInteger;

/**
 * Mediants by whole runs. Every mediant from p/q < r/s is (ur + vp)/(us + vq), and lies below the root x exactly when
 * u/v lies below t = (qx − p)/(r − sx). The terms of t's continued fraction are the lengths of the runs of steps that
 * fall on one side (Davies, section 5).
 */
final class Runs {
    private Runs() {}

    static Step after(long steps, Root root, Enclosure start) {
        ContinuedFraction runs = root.degree() == 2
                ? ContinuedFraction.of(ratio(Quadratic.of(root), start))
                : ContinuedFraction.ofIrrational(bits -> ratioWithin(bits, root, start));
        long whole = 0;
        long left = steps;
        for (BigInteger run = runs.term(0);
                run.bitLength() < Long.SIZE && run.longValue() <= left;
                run = runs.term(++whole)) {
            left -= run.longValue();
            Budget.requireBits(whole / 2);
        }
        ContinuedFraction.Convergents at = runs.after(whole);
        BigInteger part = BigInteger.valueOf(left);
        return Step.of(
                Working.of("{} mediants, in {} runs", steps, whole + 1),
                blend(start, at.p(), at.q()),
                blend(
                        start,
                        at.p().multiply(part).add(at.p0()),
                        at.q().multiply(part).add(at.q0())));
    }

    private static Quadratic ratio(Quadratic x, Enclosure start) {
        return offset(x, start.lower()).times(offset(x, start.upper()).negate().reciprocal());
    }

    /** t rises with x, so an enclosure of the root that lies inside the start gives one of t. */
    private static Enclosure ratioWithin(long bits, Root root, Enclosure start) {
        Enclosure x = root.enclosedTo(bits);
        if (x.lower().compareTo(start.lower()) < 0 || x.upper().compareTo(start.upper()) >= 0) {
            return ratioWithin(2 * bits, root, start);
        }
        return Enclosure.of(
                ratio(Quadratic.of(x.lower()), start).rationalPart(),
                ratio(Quadratic.of(x.upper()), start).rationalPart());
    }

    /** qx − p. */
    private static Quadratic offset(Quadratic x, Fraction end) {
        return x.minus(Quadratic.of(end)).times(Quadratic.of(Fraction.of(end.denominator())));
    }

    private static Fraction blend(Enclosure ends, BigInteger u, BigInteger v) {
        return Fraction.of(
                u.multiply(ends.upper().numerator()).add(v.multiply(ends.lower().numerator())),
                u.multiply(ends.upper().denominator())
                        .add(v.multiply(ends.lower().denominator())),
                ONE);
    }
}
