package dev.surd.hultsch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class HultschTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Hultsch();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("349450", Options.none(), 1)).isEqualTo("4138/7 698731/1182");
        assertThat(firstValues("3", Options.none(), 1)).isEqualTo("5/3 7/4");
        assertThat(firstValues("2", 3, Options.none(), 1)).isEqualTo("5/4 4/3");
    }
}
