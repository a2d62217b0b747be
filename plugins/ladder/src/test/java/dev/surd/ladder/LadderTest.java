package dev.surd.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Options;
import dev.surd.api.method.Run;
import dev.surd.api.method.Runner;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.testkit.MethodContract;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LadderTest implements MethodContract {
    @Override
    public ApproximationMethod method() {
        return new Ladder();
    }

    @Test
    void findsTheKnownValues() {
        assertThat(firstValues("2", Options.none(), 4)).isEqualTo("3/2 7/5 17/12 41/29");
        assertThat(firstValues("3", Options.none().with("a", Fraction.of(5, 3)), 3))
                .isEqualTo("26/15 265/153 1351/780");
    }

    @Test
    void leapsAsItWalksFromAnyStart() {
        Random random = new Random(17);
        for (int i = 0; i < 300; i++) {
            Root root = Root.of(Fraction.of(1 + random.nextInt(200), 1 + random.nextInt(12)));
            Runner runner = new Runner(method(), root)
                    .from(Fraction.of(1 + random.nextInt(60), 1 + random.nextInt(12)))
                    .options(Options.none().with("a", Fraction.of(1 + random.nextInt(30), 1 + random.nextInt(6))))
                    .stops(
                            i % 2 == 0
                                    ? Stops.afterSteps(1 + random.nextInt(90))
                                    : Stops.afterDigits(random.nextInt(9)));
            Run walked = runner.run();
            Run leapt = runner.leaping().run();
            assertThat(List.of(leapt.steps(), leapt.enclosure(), leapt.value()))
                    .isEqualTo(List.of(walked.steps(), walked.enclosure(), walked.value()));
        }
    }
}
