package dev.surd.shell.strategy;

import dev.surd.api.method.Labour;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The steps of a run, as many as its limits allow: the first ones, and the last few. Any thread may read it. */
public final class Trace {
    public static final int DEFAULT_STEPS = 100_000;

    private static final long MOST_BYTES = 100_000_000;
    private static final int TAIL = 15;

    /** A step, numbered through the whole run; or the start of a stage, which finds nothing. */
    public record Entry(
            long number,
            String method,
            List<Fraction> found,
            Enclosure enclosure,
            Working working,
            Optional<Labour> labour) {
        public boolean isStep() {
            return !found.isEmpty();
        }

        /** About its size as text, where a byte of a number takes 2.4 digits. */
        long bytes() {
            long bits = 0;
            for (Fraction value : found) {
                bits += bits(value);
            }
            return (bits + bits(enclosure.lower()) + bits(enclosure.upper())) * 3 / 10 + working.footprint();
        }

        private static long bits(Fraction value) {
            return (long) value.numerator().bitLength() + value.denominator().bitLength();
        }
    }

    private final int headSteps;
    private final int tailSteps;
    private final long share;
    private final List<Entry> head = new ArrayList<>();
    private final Deque<Entry> tail = new ArrayDeque<>();
    private long steps;
    private long bytes;
    private boolean full;

    /** A trace of at most this many steps, which is one of {@code among} that share the limit on size. */
    public Trace(int mostSteps, int among) {
        this.tailSteps = mostSteps < 2 * TAIL ? 0 : TAIL;
        this.headSteps = mostSteps - tailSteps;
        this.share = MOST_BYTES / among;
    }

    public static Trace none() {
        return new Trace(0, 1);
    }

    synchronized void add(Entry entry) {
        if (headSteps == 0) {
            return;
        }
        steps += entry.isStep() ? 1 : 0;
        bytes += full ? 0 : entry.bytes();
        full |= steps > headSteps || bytes > share - share / 10;
        if (!full) {
            head.add(entry);
        } else if (tailSteps > 0 && entry.bytes() < share / 10 / TAIL) {
            if (tail.size() == tailSteps) {
                tail.removeFirst();
            }
            tail.add(entry);
        }
    }

    /** Whether it has kept all that it may. */
    synchronized boolean isSpent() {
        return steps >= (long) headSteps + tailSteps || bytes > share - share / 10;
    }

    public synchronized List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(head);
        entries.addAll(tail);
        return entries;
    }
}
