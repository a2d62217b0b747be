package dev.surd.hero;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.testkit.MethodContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeroTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Hero();
    }

    @Override
    public List<BoundCheck> checks() {
        return List.of(new MeanCheck());
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("3", Options.none(), 2)).isEqualTo("12/7 7/4 168/97 97/56");
        assertThat(firstValues("720", Options.none(), 1)).isEqualTo("4320/161 161/6");
        assertThat(firstValues("2", 3, Options.none(), 2)).isEqualTo("9/8 4/3 10368/8281 91/72");
    }
}
