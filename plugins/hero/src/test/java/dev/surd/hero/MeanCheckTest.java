package dev.surd.hero;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.Finding;
import dev.surd.api.check.Verdict;
import dev.surd.testkit.CheckContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanCheckTest implements CheckContract {
    @Override
    public BoundCheck check() {
        return new MeanCheck();
    }

    @ParameterizedTest
    @CsvSource({
        "3, 1351/780, YES, 9/5 → 26/15 → 1351/780",
        "3, 168/97, YES, harmonic",
        "3, 265/153, NO, not the square",
        "3/4, 7/8, YES, arithmetic"
    })
    void answersWithAReason(String radicand, String value, Verdict verdict, String reason) {
        Finding finding = findingFor(radicand, value);
        assertThat(finding.verdict()).isEqualTo(verdict);
        assertThat(finding.detail().toString()).contains(reason);
    }
}
