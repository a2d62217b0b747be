package dev.surd.squares;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.CheckDescription;
import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.number.Degrees;
import dev.surd.api.number.SquareTest;

/** p/q lies below the n-th root of N exactly when pⁿ < Nqⁿ. */
public final class SquaresCheck implements BoundCheck {
    @Override
    public CheckDescription description() {
        return CheckDescription.builder()
                .id("squares")
                .summary("The value lies on the side claimed")
                .degrees(Degrees.ALL)
                .build();
    }

    @Override
    public Finding check(Claim claim) {
        SquareTest test = claim.root().test(claim.value());
        return test.side() == claim.side() ? Finding.yes("{}", test.working()) : Finding.no("{}", test.working());
    }
}
