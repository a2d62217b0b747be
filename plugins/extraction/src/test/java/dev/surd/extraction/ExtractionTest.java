package dev.surd.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.api.number.Fraction;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class ExtractionTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Extraction();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("4500", Options.none().with("base", Fraction.of(60)), 2))
                .isEqualTo("1006/15 805/12 48299/720 30187/450");
        assertThat(firstValues("1/200", Options.none(), 2)).isEqualTo("0 1/10 7/100 2/25");
        assertThat(firstValues("2", Options.none().with("base", Fraction.of(1000000007)), 1))
                .isEqualTo("1414213572/1000000007 1414213573/1000000007");
    }
}
