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
    /** Every fraction with a denominator up to a limit that is within one of its own parts of the root, or a whole number away. */
    private static List<Sample> neighbours(Root root, int most) {
        return IntStream.rangeClosed(1, most)
                .mapToObj(BigInteger::valueOf)
                .flatMap(q -> Stream.of(root.floorTimes(q), root.floorTimes(q).add(BigInteger.ONE))
                        .map(p -> Fraction.of(p, q)))
                .distinct()
                .map(value -> new Sample(root, value, false))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 61, 720, 349_450})
    void eachWayOfRoundingSpendsAllItsChanceAndNoMore(int radicand) {
        Root root = Root.of(radicand);
        List<Sample> all = neighbours(root, 4096);
        List<Sample> work = List.of(
                new Sample(root, Fraction.of(root.floorTimes(BigInteger.valueOf(60)), BigInteger.valueOf(60)), false));
        double priors = 0;
        for (Rounding habit : Rounding.fitting(work)) {
            double sum = all.stream().mapToDouble(habit.chance()).sum();
            priors += habit.prior().linear();
            assertThat(sum).as(habit.words()).isLessThanOrEqualTo(1 + 1e-9);
            if (habit.words().matches("any parts.*|.* up to \\d{1,3}|1 place of.*")) {
                assertThat(sum).as(habit.words()).isCloseTo(1, within(1e-9));
            }
        }
        // The rest belongs to units and bases that could not have given this work.
        assertThat(priors).isBetween(1 / 3.0, 1.0);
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
                .isBetween(0.1, 0.5);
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
