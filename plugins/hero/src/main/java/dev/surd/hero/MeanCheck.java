package dev.surd.hero;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.CheckDescription;
import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import java.util.Optional;

/**
 * Davies's Theorem 1, for every N. Two numbers with product N and arithmetic mean u are u ± √(u² − N), so they are
 * fractions exactly when u² − N is the square of one. A harmonic mean v is N/u.
 */
public final class MeanCheck implements BoundCheck {
    @Override
    public CheckDescription description() {
        return CheckDescription.of(
                "mean", "The value is the arithmetic or harmonic mean of two fractions with product N");
    }

    @Override
    public Finding check(Claim claim) {
        Fraction n = claim.root().radicand();
        Fraction value = claim.value();
        if (value.signum() <= 0 || n.signum() == 0) {
            return Finding.notApplicable("means are taken of positive numbers");
        }
        Fraction u = value.max(n.dividedBy(value));
        Optional<Fraction> spread = spread(u, n);
        if (spread.isEmpty()) {
            return Finding.no(
                    "with u = {}, u² − {} = {}, which is not the square of a fraction",
                    u,
                    n,
                    u.pow(2).minus(n));
        }
        if (spread.get().signum() == 0) {
            return Finding.yes("it is the root, and so the mean of itself and itself");
        }
        Fraction x = u.plus(spread.get());
        Working pair =
                Working.of("the {} mean of {} and {}", u.equals(value) ? "arithmetic" : "harmonic", n.dividedBy(x), x);
        Working chain = Working.of("{} → {}", x, u);
        // Each step back about halves the digits, so the chain is short.
        for (spread = spread(x, n); spread.isPresent(); spread = spread(x, n)) {
            x = x.plus(spread.get());
            chain = Working.of("{} → {}", x, chain);
        }
        return Finding.yes("{}; from the start {} or {}: {}", pair, n.dividedBy(x), x, chain);
    }

    private static Optional<Fraction> spread(Fraction u, Fraction n) {
        return Root.of(u.pow(2).minus(n)).exact();
    }
}
