package dev.surd.api.theory;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuedFractionTest {
    private static Quadratic surd(long a, long b, long c, long d) {
        return Quadratic.of(Root.of(c)).times(Quadratic.of(Fraction.of(b, d))).plus(Quadratic.of(Fraction.of(a, d)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|1|3|1|[1]|[1, 2]",
                "1|1|5|2|[]|[1]",
                "-5|1|17|4|[-1]|[1, 3, 1]",
                "0|-1|2|1|[-2, 1, 1]|[2]",
                "415|0|0|93|[4, 2, 6, 7]|[]",
                "-7|0|0|2|[-4, 2]|[]"
            })
    void prefixAndPeriodAreAsShortAsCanBe(long a, long b, long c, long d, String prefix, String period) {
        ContinuedFraction expansion = ContinuedFraction.of(surd(a, b, c, d));
        assertThat(expansion.prefix()).hasToString(prefix);
        assertThat(expansion.period()).hasToString(period);
    }

    @Test
    void bestAgreesWithTryingEveryDenominator() {
        Random random = new Random(4);
        for (int i = 0; i < 1000; i++) {
            Quadratic x =
                    surd(random.nextInt(61) - 30, random.nextInt(7) - 3, random.nextInt(40), 1 + random.nextInt(40));
            int most = 1 + random.nextInt(40);
            Fraction lower = Fraction.of(-1000);
            Fraction upper = Fraction.of(1000);
            for (BigInteger q = ONE; q.intValue() <= most; q = q.add(ONE)) {
                lower = lower.max(Fraction.of(x.floorTimes(q), q));
                upper = upper.min(Fraction.of(x.negate().floorTimes(q).negate(), q));
            }
            int pastMiddle = x.plus(x).minus(Quadratic.of(lower.plus(upper))).signum();
            int choice = pastMiddle != 0 ? pastMiddle : lower.denominator().compareTo(upper.denominator());
            assertThat(ContinuedFraction.of(x).best(BigInteger.valueOf(most)))
                    .as("%s to %d", x, most)
                    .isEqualTo(new ContinuedFraction.Best(lower, upper, choice > 0 ? upper : lower));
        }
    }

    @Test
    void anEnclosedNumberHasTheTermsOfItsClosedForm() {
        for (long n : new long[] {2, 61, 1_000_001, 999_999_999_999_999_999L}) {
            ContinuedFraction closed = ContinuedFraction.ofRoot(Root.of(n));
            ContinuedFraction enclosed =
                    ContinuedFraction.ofRoot(Root.of(Fraction.of(n).pow(3), 6));
            assertThat(enclosed.after(300)).isEqualTo(closed.after(300));
            assertThat(enclosed.best(BigInteger.TEN.pow(50))).isEqualTo(closed.best(BigInteger.TEN.pow(50)));
        }
        assertThat(ContinuedFraction.ofRoot(Root.of(Fraction.of(2), 3))
                        .convergents()
                        .limit(5)
                        .toList())
                .hasToString("[1, 4/3, 5/4, 29/23, 34/27]");
    }

    @Test
    void powersOfThePeriodGiveWhatTheRecurrenceGives() {
        ContinuedFraction expansion = ContinuedFraction.of(surd(-3, 2, 19, 7));
        List<Fraction> walked = expansion.convergents().limit(700).toList();
        for (int count = 1; count <= 700; count += 37) {
            ContinuedFraction.Convergents at = expansion.after(count);
            assertThat(Fraction.of(at.p(), at.q())).isEqualTo(walked.get(count - 1));
            assertThat(expansion.best(at.q()).closest().denominator()).isEqualTo(at.q());
        }
    }
}
