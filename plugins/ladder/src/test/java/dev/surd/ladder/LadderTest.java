package dev.surd.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.api.number.Fraction;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class LadderTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Ladder();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("2", Options.none(), 4)).isEqualTo("3/2 7/5 17/12 41/29");
        assertThat(firstValues("3", Options.none().with("a", Fraction.of(5, 3)), 3))
                .isEqualTo("26/15 265/153 1351/780");
    }
}
