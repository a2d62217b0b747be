package dev.surd.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class PatternMethodTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new PatternMethod();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("3", Options.none(), 11))
                .isEqualTo("2 5/3 7/4 19/11 26/15 71/41 97/56 265/153 362/209 989/571 1351/780");
        assertThat(firstValues("13", Options.none(), 50)).isEqualTo("4 7/2 11/3 18/5 119/33 137/38 256/71");
    }
}
