package dev.surd.brute;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.surd.api.method.Tally;
import java.math.BigInteger;

/**
 * A column of c·n², built by differences: the next entry is c(2n + 1) more, and that difference grows by 2c. A stride
 * of s rows, which a large root needs, adds s differences at once: s·c(2n + s). Higher powers are multiplied out.
 */
final class Column {
    private static final BigInteger LONGEST_WALK = BigInteger.valueOf(100);

    private final Tally tally;
    private final BigInteger factor;
    private final int degree;
    private final BigInteger growth;
    private BigInteger index = ZERO;
    private BigInteger entry = ZERO;
    private BigInteger nextEntry;
    private BigInteger difference;

    Column(BigInteger factor, int degree, Tally tally) {
        this.degree = degree;
        this.tally = tally;
        this.factor = factor;
        this.growth = tally.add(factor, factor);
        this.nextEntry = factor;
        this.difference = factor;
    }

    BigInteger index() {
        return index;
    }

    BigInteger entry() {
        return entry;
    }

    BigInteger nextEntry() {
        return nextEntry;
    }

    void advanceTo(BigInteger row) {
        BigInteger stride = row.subtract(index);
        if (degree > 2) {
            if (stride.signum() > 0) {
                entry = stride.equals(ONE) ? nextEntry : tally.multiply(factor, tally.power(row, degree));
                nextEntry = tally.multiply(factor, tally.power(row.add(ONE), degree));
            }
        } else if (stride.compareTo(LONGEST_WALK) > 0) {
            entry = tally.add(entry, tally.multiply(tally.multiply(stride, factor), tally.add(index, row)));
            difference = tally.add(difference, tally.multiply(stride, growth));
            nextEntry = tally.add(entry, difference);
        } else {
            for (int i = stride.intValue(); i > 0; i--) {
                entry = nextEntry;
                difference = tally.add(difference, growth);
                nextEntry = tally.add(entry, difference);
            }
        }
        index = row;
    }
}
