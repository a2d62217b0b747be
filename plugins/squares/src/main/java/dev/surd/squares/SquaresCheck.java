package dev.surd.squares;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.CheckDescription;
import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.number.SquareTest;

/** p/q lies below √N exactly when p² < Nq². */
public final class SquaresCheck implements BoundCheck {
    @Override
    public CheckDescription description() {
        return CheckDescription.of("squares", "The value lies on the side claimed");
    }

    @Override
    public Finding check(Claim claim) {
        SquareTest test = claim.root().test(claim.value());
        return test.side() == claim.side() ? Finding.yes("{}", test.working()) : Finding.no("{}", test.working());
    }
}
