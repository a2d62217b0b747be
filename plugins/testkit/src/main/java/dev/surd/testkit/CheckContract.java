package dev.surd.testkit;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.contract.Contract;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Implement this in a test class to hold a check to the contract. */
public interface CheckContract {
    /** The check under test. */
    BoundCheck check();

    /** A test for each clause. */
    @TestFactory
    default Stream<DynamicTest> checkContract() {
        return ClauseTests.of(Contract.forCheck(check()));
    }

    /** What the check finds for a value near √radicand, claimed on the side where it lies. */
    default Finding findingFor(String radicand, String value) {
        return findingFor(radicand, 2, value);
    }

    /** The same near the root of any degree that the check takes. */
    default Finding findingFor(String radicand, int degree, String value) {
        Root root = Root.of(Fraction.parse(radicand), degree);
        Fraction bound = Fraction.parse(value);
        return check().check(Claim.of(root, bound, root.sideOf(bound)));
    }
}
