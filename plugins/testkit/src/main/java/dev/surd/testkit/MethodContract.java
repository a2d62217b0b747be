package dev.surd.testkit;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.contract.Contract;
import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.api.method.Runner;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Implement this in a test class to hold a method to the contract.
 *
 * <pre>{@code
 * class HalleyTest implements MethodContract {
 *     public ApproximationMethod method() {
 *         return new Halley();
 *     }
 * }
 * }</pre>
 */
public interface MethodContract {
    /** The method under test. */
    ApproximationMethod method();

    /** The checks among which to find the one that the method's guarantee names. */
    default List<BoundCheck> checks() {
        return BoundCheck.discover();
    }

    /** A test for each clause. */
    @TestFactory
    default Stream<DynamicTest> methodContract() {
        return ClauseTests.of(Contract.forMethod(method(), checks()));
    }

    /** The values that the method finds on √radicand in its first steps, as text: {@code "3/2 5/3 7/4"}. */
    default String firstValues(String radicand, Options options, int steps) {
        return firstValues(radicand, 2, options, steps);
    }

    /** The same on the root of any degree that the method takes. */
    default String firstValues(String radicand, int degree, Options options, int steps) {
        StringJoiner values = new StringJoiner(" ");
        new Runner(method(), Root.of(Fraction.parse(radicand), degree))
                .options(options)
                .stops(Stops.afterSteps(steps))
                .onStep(step -> step.found().forEach(value -> values.add(value.toString())))
                .run();
        return values.toString();
    }
}
