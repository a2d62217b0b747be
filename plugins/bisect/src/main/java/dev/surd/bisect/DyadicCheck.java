package dev.surd.bisect;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.CheckDescription;
import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.number.Degrees;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;

/**
 * A point j/2ᵏ of the way across the default enclosure, with j odd, can only be the midpoint of halving k. It is, when
 * the root lies between its two neighbours (j ± 1)/2ᵏ.
 */
public final class DyadicCheck implements BoundCheck {
    @Override
    public CheckDescription description() {
        return CheckDescription.builder()
                .id("dyadic")
                .summary("Bisection reaches the value from the default enclosure")
                .degrees(Degrees.ALL)
                .build();
    }

    @Override
    public Finding check(Claim claim) {
        Enclosure start = claim.root().defaultEnclosure();
        Fraction value = claim.value();
        if (start.isExact()) {
            return Finding.notApplicable("the root is {} exactly, so there is nothing to halve", start.lower());
        }
        Working ends = Working.of("{}..{}", start.lower(), start.upper());
        if (start.hasEnd(value)) {
            return Finding.yes("0 halvings: it is an end of {}", ends);
        }
        if (!start.contains(value)) {
            return Finding.no("it lies outside {}", ends);
        }
        Fraction width = start.upper().minus(start.lower());
        Fraction share = value.minus(start.lower()).dividedBy(width);
        if (share.denominator().bitCount() != 1) {
            return Finding.no(
                    "it lies {} of the way across {}, and {} is not a power of 2", share, ends, share.denominator());
        }
        int halvings = share.denominator().getLowestSetBit();
        Fraction part = width.dividedBy(Fraction.of(share.denominator()));
        Enclosure halved = Enclosure.of(value.minus(part), value.plus(part));
        return claim.root().isIn(halved)
                ? Finding.yes("{} halving{} of {}", halvings, halvings == 1 ? "" : "s", ends)
                : Finding.no(
                        "it is the midpoint of {}..{}, which does not hold the root", halved.lower(), halved.upper());
    }
}
