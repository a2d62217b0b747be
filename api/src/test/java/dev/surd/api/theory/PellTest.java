package dev.surd.api.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.theory.Pell.Solution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PellTest {
    private static Pell solve(long d, long m) {
        return Pell.solve(BigInteger.valueOf(d), BigInteger.valueOf(m));
    }

    @Test
    void findsExactlyWhatASearchOverYFinds() {
        Random random = new Random(3);
        for (int i = 0; i < 1500; i++) {
            long scale = 1L + random.nextInt(i % 3 == 0 ? 6 : 1);
            long d = (1L + random.nextInt(60)) * scale * scale;
            long m = (random.nextBoolean() ? 1 : -1) * (1L + random.nextInt(100)) * scale * scale;
            List<Solution> searched = new ArrayList<>();
            for (long y = 1; y <= 300; y++) {
                BigInteger whole = BigInteger.valueOf(y);
                Integers.exactSqrt(BigInteger.valueOf(m + d * y * y))
                        .filter(x -> x.signum() > 0)
                        .ifPresent(x -> searched.add(new Solution(x, whole)));
            }
            assertThat(solve(d, m).solutions().takeWhile(s -> s.y().compareTo(BigInteger.valueOf(300)) <= 0))
                    .as("x² − %dy² = %d", d, m)
                    .containsExactlyElementsOf(searched);
        }
    }

    @ParameterizedTest
    @CsvSource({"61, 1, 1766319049", "991, 1, 379516400906811930638014896080", "157, 12, 13", "13, -1, 18"})
    void leastSolutions(long d, long m, String x) {
        assertThat(solve(d, m).classes().get(0).x()).hasToString(x);
    }

    @Test
    void takesADAndAnMBeyondMachineWords() {
        BigInteger n = TEN.pow(20);
        BigInteger d = n.pow(2).add(TWO);
        assertThat(Pell.solve(d, ONE).classes())
                .containsExactly(new Solution(n.pow(2).add(ONE), n));
        BigInteger x = BigInteger.valueOf(123_456_789_012L);
        assertThat(Pell.solve(TWO, x.pow(2).subtract(BigInteger.valueOf(50))).classes())
                .contains(new Solution(x, BigInteger.valueOf(5)));
    }

    @Test
    void aPeriodOfBillionsEndsAtTheSizeLimit() {
        Budget small = Budget.current().withDigits(10_000);
        assertThatThrownBy(() -> small.call(() -> solve(999_999_999_999_999_989L, 1)))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("10,000 digits");
    }
}
