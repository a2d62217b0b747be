package dev.surd.api.theory;

import dev.surd.api.internal.Fork;
import dev.surd.api.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Multiplies out the terms of a continued fraction. They are packed into word-sized matrices as they come, and those
 * are multiplied as a balanced tree, so that large numbers only ever meet numbers of their own size.
 */
final class TermProduct {
    private static final int WORD_BITS = 62;
    private static final int PARALLEL_LEAVES = 4096;

    private final List<Matrix> leaves = new ArrayList<>();
    private final int power;
    private long leastBits;
    private long p = 1;
    private long p0;
    private long q;
    private long q0 = 1;

    /** For a caller that will raise the product to this power, so that a result too large is refused early. */
    TermProduct(int power) {
        this.power = power;
    }

    static Matrix of(List<BigInteger> terms) {
        TermProduct product = new TermProduct(1);
        terms.forEach(product::add);
        return product.result();
    }

    void add(BigInteger term) {
        if (term.signum() >= 0 && term.bitLength() < WORD_BITS - 1) {
            add(term.longValue());
        } else {
            closeWord();
            push(Matrix.IDENTITY.then(term));
        }
    }

    /** Adds a term with 0 ≤ term &lt; 2⁶⁰. */
    void add(long term) {
        if (bits(p | q | p0 | q0) + bits(term) > WORD_BITS) {
            closeWord();
        }
        long nextP = p * term + p0;
        long nextQ = q * term + q0;
        p0 = p;
        q0 = q;
        p = nextP;
        q = nextQ;
    }

    Matrix result() {
        closeWord();
        return product(0, leaves.size(), leaves.size() >= PARALLEL_LEAVES);
    }

    private void closeWord() {
        push(new Matrix(BigInteger.valueOf(p), BigInteger.valueOf(p0), BigInteger.valueOf(q), BigInteger.valueOf(q0)));
        p = 1;
        p0 = 0;
        q = 0;
        q0 = 1;
    }

    private void push(Matrix leaf) {
        Budget.checkpoint();
        leastBits += Math.max(leaf.p().bitLength() - 1, 0);
        Budget.requireBits(power * leastBits);
        // Words are joined a few at a time as they come: a list of single words would be mostly object headers.
        int last = leaves.size() - 1;
        if (last >= 0 && leaves.get(last).p().bitLength() < 4 * WORD_BITS) {
            leaves.set(last, leaves.get(last).times(leaf));
        } else {
            leaves.add(leaf);
        }
    }

    private Matrix product(int from, int to, boolean parallel) {
        if (to - from == 1) {
            return leaves.get(from);
        }
        int middle = (from + to) >>> 1;
        if (!parallel) {
            return product(from, middle, false).times(product(middle, to, false));
        }
        Fork<Matrix> left = Fork.when(true, () -> product(from, middle, false));
        Matrix right = product(middle, to, false);
        return left.join().times(right);
    }

    private static int bits(long n) {
        return Long.SIZE - Long.numberOfLeadingZeros(n);
    }
}
