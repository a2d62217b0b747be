package dev.surd.mediant;

import static java.math.BigInteger.ONE;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.CheckDescription;
import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.number.Degrees;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Side;
import dev.surd.api.theory.ContinuedFraction;
import java.math.BigInteger;
import java.util.List;

/**
 * The best bounds for their denominators are the convergents of the root and the intermediate fractions between them.
 */
public final class BestCheck implements BoundCheck {
    @Override
    public CheckDescription description() {
        return CheckDescription.builder()
                .id("best")
                .summary("No fraction on that side with as small a denominator is closer")
                .degrees(Degrees.ALL)
                .build();
    }

    @Override
    public Finding check(Claim claim) {
        if (!claim.holds()) {
            return Finding.notApplicable("the value is not on the side claimed");
        }
        if (claim.side() == Side.EXACT) {
            return Finding.yes("it is the root itself");
        }
        Fraction value = claim.value();
        ContinuedFraction expansion = ContinuedFraction.ofRoot(claim.root());
        ContinuedFraction.Best best = expansion.best(value.denominator());
        Fraction closest = claim.side() == Side.LOWER ? best.lower() : best.upper();
        if (!closest.equals(value)) {
            return Finding.no(
                    "{} is closer: {}", closest, claim.root().test(closest).working());
        }
        // The two agree on every term of the value's own expansion but the last, which shows how far along a run it is.
        List<BigInteger> terms = ContinuedFraction.of(Quadratic.of(value)).prefix();
        int last = terms.size() - 1;
        BigInteger full = expansion.term(last);
        if (terms.get(last).equals(full)) {
            return Finding.yes("convergent number {} of the root", last + 1);
        }
        if (terms.get(last).compareTo(full) < 0) {
            return Finding.yes(
                    "an intermediate fraction, {} of {} mediants towards the next convergent", terms.get(last), full);
        }
        BigInteger next = expansion.term(last + 1);
        return next.equals(ONE)
                ? Finding.yes("convergent number {} of the root", last + 2)
                : Finding.yes("an intermediate fraction, 1 of {} mediants towards the next convergent", next);
    }
}
