package dev.surd.chakravala;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class ChakravalaTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Chakravala();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("67", Options.none(), 3)).isEqualTo("41/5 90/11 221/27");
        assertThat(firstValues("61", Options.none(), 2)).isEqualTo("39/5 164/21");
    }
}
