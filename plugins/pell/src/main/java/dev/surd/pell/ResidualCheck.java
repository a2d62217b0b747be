package dev.surd.pell;

import static java.math.BigInteger.ONE;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.CheckDescription;
import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.theory.ContinuedFraction;
import java.math.BigInteger;
import java.util.List;

/**
 * On each side of √N, the least |p² − Nq²| is taken at a convergent, and the convergents' residuals repeat with the
 * period. So one period on that side decides.
 */
public final class ResidualCheck implements BoundCheck {
    private static final int MOST_TERMS = 1_000_000;

    @Override
    public CheckDescription description() {
        return CheckDescription.of("pell", "No fraction on that side has a smaller |p² − Nq²|");
    }

    @Override
    public Finding check(Claim claim) {
        Root root = claim.root();
        if (!claim.holds()) {
            return Finding.notApplicable("the value is not on the side claimed");
        }
        if (root.exact().isPresent() || claim.value().signum() < 0) {
            return Finding.notApplicable("it is asked of an irrational root and a value that is not negative");
        }
        BigInteger b = root.radicand().denominator();
        Fraction residual = root.test(claim.value()).residual();
        BigInteger size = residual.abs().times(Fraction.of(b)).numerator();
        if (size.equals(ONE)) {
            return Finding.yes("p² − Nq² = {}, and only 0 would be smaller", residual);
        }
        Residuals convergents = new Residuals(root.radicand().numerator().multiply(b), b, new Tally());
        List<BigInteger> periodStart = List.of();
        // Odd convergents lie below the root. The period has begun by the third.
        for (int count = 1; count <= MOST_TERMS; count++) {
            convergents.nextTerm();
            if ((count % 2 == 1) == (claim.side() == Side.LOWER)) {
                if (convergents.size().compareTo(size) < 0) {
                    return smaller(root, count, residual);
                }
                if (convergents.state().equals(periodStart)) {
                    return Finding.yes(
                            "p² − Nq² = {}; the convergents on that side repeat their residuals, and none is smaller",
                            residual);
                }
                periodStart = count >= 3 && periodStart.isEmpty() ? convergents.state() : periodStart;
            }
        }
        return Finding.notApplicable(
                "undecided: none of the first {} convergents is better, and the period is longer", MOST_TERMS);
    }

    private static Finding smaller(Root root, int count, Fraction residual) {
        ContinuedFraction.Convergents at =
                ContinuedFraction.of(Quadratic.of(root)).after(count);
        Fraction better = Fraction.of(at.p(), at.q(), ONE);
        return Finding.no(
                "p² − Nq² = {}, but for {} it is {}",
                residual,
                better,
                root.test(better).residual());
    }
}
