package dev.surd.mediant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.Finding;
import dev.surd.api.check.Verdict;
import dev.surd.testkit.CheckContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BestCheckTest implements CheckContract {
    @Override
    public BoundCheck check() {
        return new BestCheck();
    }

    @ParameterizedTest
    @CsvSource({
        "3, 265/153, YES, convergent number 9",
        "3, 168/97, YES, intermediate",
        "3, 2, YES, convergent number 2",
        "3, 3/2, YES, intermediate",
        "349450, 4729/8, NO, 4138/7 is closer"
    })
    void answersWithAReason(String radicand, String value, Verdict verdict, String reason) {
        Finding finding = findingFor(radicand, value);
        assertThat(finding.verdict()).isEqualTo(verdict);
        assertThat(finding.detail().toString()).contains(reason);
    }
}
