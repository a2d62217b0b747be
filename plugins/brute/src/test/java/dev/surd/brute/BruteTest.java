package dev.surd.brute;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.api.number.Fraction;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class BruteTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Brute();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("3", Options.none().with("within", Fraction.of(2)), 4))
                .isEqualTo("5/3 7/4 19/11 26/15");
        assertThat(firstValues("7", Options.none(), 5)).isEqualTo("5/2 8/3 13/5 21/8 29/11");
        assertThat(firstValues("2/1000000000000", Options.none(), 1)).isEqualTo("2/1414213");
        assertThat(firstValues("2000000000000", Options.none(), 2)).isEqualTo("2828427/2 4242641/3");
        assertThat(firstValues("2", 3, Options.none(), 4)).isEqualTo("3/2 4/3 5/4 9/7");
    }
}
