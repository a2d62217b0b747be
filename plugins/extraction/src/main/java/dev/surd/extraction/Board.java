package dev.surd.extraction;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The counting board: the root so far, and the remainder, which is d times too large for a radicand in d-ths. */
final class Board {
    private final Tally tally;
    private final BigInteger base;
    private final int degree;
    private final BigInteger groupBase;
    private final BigInteger d;
    private BigInteger root;
    private BigInteger remainder;

    Board(Tally tally, BigInteger base, int degree, BigInteger d, BigInteger root, BigInteger remainder) {
        this.tally = tally;
        this.base = base;
        this.degree = degree;
        this.groupBase = tally.power(base, degree);
        this.d = d;
        this.root = root;
        this.remainder = remainder;
    }

    BigInteger root() {
        return root;
    }

    boolean isClear() {
        return remainder.signum() == 0;
    }

    /** Brings down the next n digits of the radicand, and finds one of the root. */
    Working nextDigit(BigInteger group) {
        BigInteger shifted = tally.multiply(root, base);
        BigInteger available = tally.add(tally.multiply(remainder, groupBase), group);
        List<BigInteger> rows = rows(shifted);
        BigInteger divisor = rows.get(degree - 1);
        BigInteger digit = base.subtract(ONE);
        if (divisor.signum() > 0) {
            digit = digit.min(tally.floorDivide(available, tally.multiply(d, divisor)));
        }
        while (true) {
            BigInteger rest = ZERO;
            for (BigInteger row : rows.subList(0, degree - 1)) {
                rest = tally.multiply(tally.add(rest, row), digit);
            }
            remainder = tally.subtract(available, tally.multiply(d, tally.multiply(digit, tally.add(divisor, rest))));
            if (remainder.signum() >= 0) {
                root = tally.add(shifted, digit);
                Object parts = d.equals(ONE) ? "" : Working.of("{}·", d);
                return Working.of(
                        "digit {}: {} − {}{}·({}+{}) leaves {}",
                        digit,
                        available,
                        parts,
                        digit,
                        divisor,
                        rest,
                        remainder);
            }
            // The trial was too large. Lower it by the overdraft over the cost of one unit.
            BigInteger unitCost = Integers.pow(shifted.add(digit), degree - 1L).multiply(BigInteger.valueOf(degree));
            digit = digit.add(tally.floorDivide(remainder, tally.multiply(d, unitCost)));
        }
    }

    /** The coefficients of (r + t)ⁿ − rⁿ, from that of tⁿ down to that of t: for a cube, 1, 3r and 3r². */
    private List<BigInteger> rows(BigInteger r) {
        List<BigInteger> rows = new ArrayList<>(List.of(ONE));
        BigInteger binomial = ONE;
        BigInteger power = ONE;
        for (int k = 1; k < degree; k++) {
            binomial = binomial.multiply(BigInteger.valueOf(degree - k + 1L)).divide(BigInteger.valueOf(k));
            power = tally.multiply(power, r);
            rows.add(tally.multiply(binomial, power));
        }
        return rows;
    }
}
