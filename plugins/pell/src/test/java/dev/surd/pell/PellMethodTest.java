package dev.surd.pell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.api.number.Fraction;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class PellMethodTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new PellMethod();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("3", Options.none().with("m", Fraction.of(-2)), 4))
                .isEqualTo("1 5/3 19/11 71/41");
        assertThat(firstValues("13", Options.none().with("m", Fraction.of(27)), 4))
                .isEqualTo("4 40/11 220/61 256/71");
        assertThat(firstValues("3", Options.none().with("m", Fraction.of(-1)), 4))
                .isEqualTo("");
        assertThat(firstValues("3/2", Options.none(), 2)).isEqualTo("5/4 49/40");
    }
}
