package dev.surd.engine.numbers;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A table of squares and of a multiple of them, built by differences. */
public final class Squares {
    /** Each difference leads to the next row. */
    public record Row(
            BigInteger n, BigInteger square, BigInteger difference, Fraction multiple, Fraction multipleDifference) {}

    private Squares() {}

    public static List<Row> from(BigInteger first, int count, Fraction factor) {
        BigInteger end = first.add(BigInteger.valueOf(count));
        Budget.requireBits(2L * end.subtract(ONE).bitLength() * count);
        List<Row> rows = new ArrayList<>();
        BigInteger square = Integers.square(first);
        for (BigInteger n = first; n.compareTo(end) < 0; n = n.add(ONE)) {
            Budget.checkpoint();
            BigInteger difference = n.shiftLeft(1).add(ONE);
            rows.add(new Row(
                    n, square, difference, factor.times(Fraction.of(square)), factor.times(Fraction.of(difference))));
            square = square.add(difference);
        }
        return rows;
    }
}
