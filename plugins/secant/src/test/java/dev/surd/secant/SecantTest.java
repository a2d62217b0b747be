package dev.surd.secant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class SecantTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Secant();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("7", 2, Options.none(), 3)).isEqualTo("13/5 37/14 209/79");
        assertThat(firstValues("44240899506197", 5, Options.none(), 1)).isEqualTo("222031428790637/414237740281");
    }
}
