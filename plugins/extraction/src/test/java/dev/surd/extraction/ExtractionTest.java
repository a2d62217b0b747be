package dev.surd.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.api.method.Request;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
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
        assertThat(firstValues("2", 3, Options.none(), 2)).isEqualTo("6/5 13/10 5/4 63/50");
    }

    @Test
    void showsHowItGetsTheWholePart() {
        assertThat(method().preliminaries(Request.builder().root(Root.of(55225)).build()))
                .map(Object::toString)
                .containsExactly(
                        "digit 2: 5 − 2·(0+2) leaves 1; the whole part so far is 2",
                        "digit 3: 152 − 3·(40+3) leaves 23; the whole part so far is 23",
                        "digit 5: 2325 − 5·(460+5) leaves 0; the whole part so far is 235");
    }
}
