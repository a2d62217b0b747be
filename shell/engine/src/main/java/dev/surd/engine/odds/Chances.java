package dev.surd.engine.odds;

import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of a work whose values one habit may give, each with its chance. */
final class Chances {
    private final int[] rows;
    private final double[] chances;
    private int size;

    Chances(int mostRows) {
        rows = new int[mostRows];
        chances = new double[mostRows];
    }

    static Chances ofEachRow(int count, IntToDoubleFunction chance) {
        Chances all = new Chances(count);
        for (int row = 0; row < count; row++) {
            all.add(row, chance.applyAsDouble(row));
        }
        return all;
    }

    /** One more way to the value of a row. Rows come in order. */
    void add(int row, double chance) {
        if (chance > 0) {
            if (size == 0 || rows[size - 1] != row) {
                rows[size++] = row;
            }
            chances[size - 1] += chance;
        }
    }

    int size() {
        return size;
    }

    int row(int i) {
        return rows[i];
    }

    double chance(int i) {
        return chances[i];
    }

    Set<Integer> rows() {
        return IntStream.of(rows).limit(size).boxed().collect(Collectors.toSet());
    }
}
