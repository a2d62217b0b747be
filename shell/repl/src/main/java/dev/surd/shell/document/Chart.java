package dev.surd.shell.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Lines to draw. A picture decides nothing, so this is the one place where numbers are floating point. */
public record Chart(String title, Axis x, Axis y, List<Series> series) implements Document.Block {
    /** What a run's progress is drawn against. */
    public enum Against {
        STEPS,
        LABOUR
    }

    public record Point(double x, double y) {}

    public record Series(String name, List<Point> points) {}

    public record Tick(double at, String label) {}

    /** An axis that runs from its first tick to its last. */
    public record Axis(String label, List<Tick> ticks) {
        private static final int MOST_INTERVALS = 7;

        /** Round ticks that cover a range, at least {@code finest} apart, which must be a power of ten. */
        public static Axis covering(String label, double least, double most, BigDecimal finest) {
            BigDecimal step = finest;
            for (int i = 0; (most - least) / step.doubleValue() > MOST_INTERVALS; i++) {
                step = step.multiply(i % 3 == 1 ? new BigDecimal("2.5") : BigDecimal.valueOf(2))
                        .stripTrailingZeros();
            }
            long first = (long) Math.floor(least / step.doubleValue());
            long last = Math.max(first + 1, (long) Math.ceil(most / step.doubleValue()));
            List<Tick> ticks = new ArrayList<>();
            for (long i = first; i <= last; i++) {
                BigDecimal at = step.multiply(BigDecimal.valueOf(i));
                ticks.add(new Tick(at.doubleValue(), at.toPlainString()));
            }
            return new Axis(label, ticks);
        }

        /** The same ticks under other names, for an axis of exponents. */
        public Axis relabelled(IntFunction<String> name) {
            return new Axis(
                    label,
                    ticks.stream()
                            .map(tick -> new Tick(tick.at, name.apply((int) tick.at)))
                            .toList());
        }

        /** How far along the axis a value lies, from 0 to 1. */
        public double share(double value) {
            double least = ticks.get(0).at;
            return (value - least) / (ticks.get(ticks.size() - 1).at - least);
        }
    }
}
