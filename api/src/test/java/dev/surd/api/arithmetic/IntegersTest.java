package dev.surd.api.arithmetic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.surd.api.limit.LimitException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntegersTest {
    private final Random random = new Random(1);

    private BigInteger signed(int bits) {
        BigInteger n = new BigInteger(1 + random.nextInt(bits), random);
        return random.nextBoolean() ? n : n.negate();
    }

    @Test
    void floorDivisionLeavesARemainderOfTheDivisorsSign() {
        for (int i = 0; i < 2000; i++) {
            BigInteger a = signed(200);
            BigInteger b = signed(100).setBit(0);
            BigInteger[] division = Integers.floorDivideAndRemainder(a, b);
            assertThat(division[0].multiply(b).add(division[1])).isEqualTo(a);
            assertThat(division[1].signum()).isIn(0, b.signum());
            assertThat(division[1].abs()).isLessThan(b.abs());
            assertThat(Integers.floorDivide(a, b)).isEqualTo(division[0]);
        }
    }

    @Test
    void productsAndPowersKeepTheirSigns() {
        for (int i = 0; i < 500; i++) {
            BigInteger a = signed(300);
            BigInteger b = signed(300);
            assertThat(Integers.multiply(a, b)).isEqualTo(a.multiply(b));
            assertThat(Integers.pow(a, i % 7)).isEqualTo(a.pow(i % 7));
        }
    }

    @Test
    void aPowerThatIsTooLargeIsRefusedBeforeTheWork() {
        assertThatThrownBy(() -> Integers.pow(TEN, 10_000_000_000L)).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> Integers.pow(TWO, Long.MAX_VALUE)).isInstanceOf(LimitException.class);
        assertThat(Integers.pow(ONE.negate(), Long.MAX_VALUE)).isEqualTo(ONE.negate());
    }

    @Test
    void aRootIsRightOnAndBesideAPower() {
        for (int i = 0; i < 1500; i++) {
            int degree = 1 + random.nextInt(i % 10 == 0 ? 100 : 7);
            BigInteger root = signed(i % 3 == 0 ? 400 : 30).abs().add(ONE);
            BigInteger power = root.pow(degree);
            assertThat(Integers.root(power, degree)).isEqualTo(root);
            assertThat(Integers.root(power.subtract(ONE), degree)).isEqualTo(root.subtract(ONE));
            assertThat(Integers.root(root.add(ONE).pow(degree).subtract(ONE), degree))
                    .isEqualTo(root);
        }
    }

    @Test
    void aNearSquareIsNotASquare() {
        BigInteger root = TEN.pow(400).add(ONE);
        assertThat(Integers.exactSqrt(root.pow(2))).contains(root);
        assertThat(Integers.exactSqrt(root.pow(2).add(ONE))).isEmpty();
        assertThat(Integers.exactSqrt(root.pow(2).subtract(ONE))).isEmpty();
    }

    @Test
    void lengthsAndEndsAreRightBesidePowersOfTen() {
        for (int power : new int[] {50, 399, 400, 401, 5000}) {
            for (BigInteger n :
                    List.of(TEN.pow(power), TEN.pow(power).subtract(ONE), new BigInteger(4 * power, random))) {
                String digits = n.toString();
                assertThat(Decimals.length(n)).isEqualTo(digits.length());
                assertThat(Decimals.shortened(n, 30))
                        .startsWith(digits.substring(0, 7))
                        .endsWith(digits.substring(digits.length() - 7) + "[" + digits.length() + " digits]");
            }
        }
    }

    @Test
    void aNumberWrittenInHalvesKeepsTheZerosBetweenThem() {
        BigInteger n = TEN.pow(640_000).add(TWO);
        assertThat(Decimals.of(n)).isEqualTo("1" + "0".repeat(639_999) + "2");
        assertThat(Decimals.parse(Decimals.of(n))).isEqualTo(n);
    }
}
