package dev.surd.cf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.api.number.Fraction;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class ConvergentsTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Convergents();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("3", Options.none().with("scale", Fraction.of(3)), 4))
                .isEqualTo("5/3 26/15 265/153 1351/780");
        assertThat(firstValues("5/9", Options.none(), 5)).isEqualTo("0 1 2/3 3/4 38/51");
        assertThat(firstValues("2", 3, Options.none(), 5)).isEqualTo("1 4/3 5/4 29/23 34/27");
        assertThat(firstValues("12", 2, Options.none().with("scale", Fraction.of(1, 2)), 3))
                .isEqualTo("2 4 10/3");
    }
}
