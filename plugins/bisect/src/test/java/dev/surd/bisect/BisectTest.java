package dev.surd.bisect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.testkit.MethodContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class BisectTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Bisect();
    }

    @Override
    public List<BoundCheck> checks() {
        return List.of(new DyadicCheck());
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("349450", Options.none(), 3)).isEqualTo("1183/2 2365/4 4729/8");
        assertThat(firstValues("3/16", Options.none(), 3)).isEqualTo("5/12 11/24 7/16");
        assertThat(firstValues("2", 3, Options.none(), 3)).isEqualTo("3/2 5/4 11/8");
    }
}
