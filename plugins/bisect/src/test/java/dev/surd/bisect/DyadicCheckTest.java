package dev.surd.bisect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.Finding;
import dev.surd.api.check.Verdict;
import dev.surd.testkit.CheckContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DyadicCheckTest implements CheckContract {
    @Override
    public BoundCheck check() {
        return new DyadicCheck();
    }

    @ParameterizedTest
    @CsvSource({
        "349450, 4729/8, YES, 3 halvings",
        "1018405, 6055/6, NO, power of 2",
        "3, 9/8, NO, does not hold",
        "3/16, 7/16, YES, 3 halvings"
    })
    void answersWithAReason(String radicand, String value, Verdict verdict, String reason) {
        Finding finding = findingFor(radicand, value);
        assertThat(finding.verdict()).isEqualTo(verdict);
        assertThat(finding.detail().toString()).contains(reason);
    }
}
