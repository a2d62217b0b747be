package dev.surd.metrica;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class MetricaTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Metrica();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("100", 3, Options.none(), 1)).isEqualTo("65/14");
        assertThat(firstValues("2", 3, Options.none(), 1)).isEqualTo("5/4");
    }
}
