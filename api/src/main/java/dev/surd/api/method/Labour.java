package dev.surd.api.method;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link Tally} has counted. Immutable. */
public final class Labour {
    /** The kinds of operation. */
    public enum Operation {
        /** A sum of two numbers of one sign. */
        ADDITION,
        /** A difference. */
        SUBTRACTION,
        /** A product, squares included. */
        MULTIPLICATION,
        /** A long division. */
        DIVISION
    }

    /** No work at all. */
    public static final Labour NONE = new Labour(Map.of(), 0, ZERO);

    private final Map<Operation, Long> operations;
    private final long digitOperations;
    private final BigInteger largest;

    Labour(Map<Operation, Long> operations, long digitOperations, BigInteger largest) {
        this.operations = operations;
        this.digitOperations = digitOperations;
        this.largest = largest;
    }

    /** How many operations of this kind there were, on numbers of any length. */
    public long count(Operation kind) {
        return operations.getOrDefault(kind, 0L);
    }

    /** The single-digit operations that they took in all. */
    public long digitOperations() {
        return digitOperations;
    }

    /** The largest number written. */
    public BigInteger largest() {
        return largest;
    }

    /** The labour of both. */
    public Labour plus(Labour other) {
        Map<Operation, Long> sum = new EnumMap<>(Operation.class);
        sum.putAll(operations);
        other.operations.forEach((kind, count) -> sum.merge(kind, count, Long::sum));
        return new Labour(sum, digitOperations + other.digitOperations, largest.max(other.largest));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Labour that
                && operations.equals(that.operations)
                && digitOperations == that.digitOperations
                && largest.equals(that.largest);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(digitOperations);
    }

    @Override
    public String toString() {
        return digitOperations + " single-digit operations";
    }
}
