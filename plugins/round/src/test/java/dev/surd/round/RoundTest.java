package dev.surd.round;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.api.number.Fraction;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class RoundTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Round();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("3/16", Options.none().with("parts", Fraction.of(5)), 9))
                .isEqualTo("3/5");
        assertThat(firstValues("1/10", Options.none().with("parts", Fraction.of(10)), 1))
                .isEqualTo("3/10");
    }
}
