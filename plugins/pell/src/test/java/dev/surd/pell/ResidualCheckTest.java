package dev.surd.pell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.Finding;
import dev.surd.api.check.Verdict;
import dev.surd.testkit.CheckContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResidualCheckTest implements CheckContract {
    @Override
    public BoundCheck check() {
        return new ResidualCheck();
    }

    @ParameterizedTest
    @CsvSource({"3, 265/153, YES, -2", "3, 168/97, NO, it is -2", "13, 11/3, NO, for 4 it is 3", "13, 18/5, YES, only 0"
    })
    void answersWithAReason(String radicand, String value, Verdict verdict, String reason) {
        Finding finding = findingFor(radicand, value);
        assertThat(finding.verdict()).isEqualTo(verdict);
        assertThat(finding.detail().toString()).contains(reason);
    }
}
