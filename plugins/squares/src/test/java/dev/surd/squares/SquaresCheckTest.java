package dev.surd.squares;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.check.Finding;
import dev.surd.api.check.Verdict;
import dev.surd.testkit.CheckContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SquaresCheckTest implements CheckContract {
    @Override
    public BoundCheck check() {
        return new SquaresCheck();
    }

    @ParameterizedTest
    @CsvSource({"3, 265/153, YES, 70225 < 70227", "3, -2, YES, negative"})
    void answersWithAReason(String radicand, String value, Verdict verdict, String reason) {
        Finding finding = findingFor(radicand, value);
        assertThat(finding.verdict()).isEqualTo(verdict);
        assertThat(finding.detail().toString()).contains(reason);
    }
}
