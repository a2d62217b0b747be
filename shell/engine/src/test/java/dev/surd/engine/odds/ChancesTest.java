package dev.surd.engine.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The odds mean what they say only if a habit's chances, over all the values for one root, add up to 1 and no more. */
class ChancesTest {
    /** For each denominator up to a limit, the fractions on either side of the root: many for a small one, and else one. */
    private static List<Sample> neighbours(Root root, int most) {
        return IntStream.rangeClosed(1, most)
                .boxed()
                .flatMap(q -> IntStream.rangeClosed(q <= 60 ? -40 : 0, q <= 60 ? 40 : 1)
                        .mapToObj(out -> partsOut(root, q, out)))
                .filter(value -> value.signum() > 0)
                .distinct()
                .map(value -> new Sample(root, value, false))
                .toList();
    }

    private static Fraction partsOut(Root root, int parts, int out) {
        BigInteger q = BigInteger.valueOf(parts);
        return Fraction.of(root.floorTimes(q).add(BigInteger.valueOf(out)), q);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 61, 349_450})
    void eachWayOfRoundingSpendsAllItsChanceAndNoMore(int radicand) {
        Root root = Root.of(radicand);
        List<Sample> all = neighbours(root, 4096);
        List<Sample> work = IntStream.of(60, 12, 4)
                .mapToObj(parts -> new Sample(root, partsOut(root, parts, 0), false))
                .toList();
        double priors = 0;
        for (Rounding habit : Rounding.fitting(work, Units.fitting(work))) {
            double sum = all.stream().mapToDouble(habit.chance()).sum();
            priors += habit.prior().linear();
            assertThat(sum).as(habit.words()).isLessThanOrEqualTo(1 + 1e-9);
            if (habit.words()
                    .matches(
                            "(any parts|parts that|1 place of).*(nearest|cut|up|way|up to 3 units out)|.* up to \\d{1,3}")) {
                assertThat(sum).as(habit.words()).isCloseTo(1, within(1e-9));
            }
        }
        assertThat(priors).isBetween(0.4, 1.0);
    }

    @Test
    void aTieGoesToOneNeighbourOnly() {
        Fraction number = Fraction.of(5, 2);
        for (Mode mode : Mode.values()) {
            double sum = Stream.of(Fraction.of(2), Fraction.of(3))
                    .mapToDouble(value -> mode.chance(Gap.between(value, number), j -> j >= 1 ? 1 : 0))
                    .sum();
            assertThat(sum).as("%s", mode).isEqualTo(1);
        }
    }

    @Test
    void scatteredValuesShareLessThanAllTheChance() {
        assertThat(neighbours(Root.of(2), 1000).stream()
                        .mapToDouble(sample -> Scatter.of(sample).linear())
                        .sum())
                .isBetween(0.1, 1.0);
    }

    @Test
    void oddsAreCutToTwoFigures() {
        assertThat(Weight.of(1999, 20).figures()).isEqualByComparingTo("99");
        assertThat(Weight.of(100, 1).figures()).isEqualByComparingTo("100");
        assertThat(Weight.of(BigInteger.valueOf(391).multiply(BigInteger.TEN.pow(500)))
                        .figures())
                .isEqualByComparingTo("3.9e502");
    }
}
