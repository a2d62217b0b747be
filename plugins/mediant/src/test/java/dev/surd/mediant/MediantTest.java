package dev.surd.mediant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.testkit.MethodContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class MediantTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Mediant();
    }

    @Override
    public List<BoundCheck> checks() {
        return List.of(new BestCheck());
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("3", Options.none(), 6)).isEqualTo("3/2 5/3 7/4 12/7 19/11 26/15");
        assertThat(firstValues("3/16", Options.none(), 3)).isEqualTo("2/5 3/7 4/9");
        assertThat(firstValues("2", 3, Options.none(), 4)).isEqualTo("3/2 4/3 5/4 9/7");
    }
}
