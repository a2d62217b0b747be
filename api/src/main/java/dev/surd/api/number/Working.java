package dev.surd.api.number;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.arithmetic.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A line that a reader could follow by hand. Its numbers become text only when somebody reads it, so it costs a run
 * almost nothing.
 *
 * <pre>{@code
 * Working.of("({}+{})/({}+{})", p, r, q, s)
 * }</pre>
 */
public final class Working {
    private static final String SLOT = "{}";
    private static final int LONGEST_NUMBER = 60;

    private record Mixed(Fraction value) {}

    private final String template;
    private final Object[] values;

    private Working(String template, Object[] values) {
        this.template = template;
        this.values = values;
    }

    /**
     * The template with a value in place of each <code>{}</code>. A Fraction, a BigInteger or another Working is
     * kept; any other value is turned into text at once.
     *
     * @throws IllegalArgumentException if there are more or fewer values than slots
     */
    public static Working of(String template, Object... values) {
        int slots = 0;
        for (int at = template.indexOf(SLOT); at >= 0; at = template.indexOf(SLOT, at + 2)) {
            slots++;
        }
        if (slots != values.length) {
            throw new IllegalArgumentException(
                    "the working \"" + template + "\" has " + slots + " slots for " + values.length + " values");
        }
        Object[] kept = new Object[slots];
        for (int i = 0; i < slots; i++) {
            Object value = values[i];
            // A subclass of BigInteger could run a plugin's code long after the plugin has returned.
            boolean lazy =
                    value instanceof Fraction || value instanceof Working || value.getClass() == BigInteger.class;
            kept[i] = lazy ? value : value.toString();
        }
        return new Working(template, kept);
    }

    /** A fraction written with its whole part, as in {@code 591 1/8}. */
    public static Working mixed(Fraction value) {
        return new Working(SLOT, new Object[] {new Mixed(value)});
    }

    /** A power with an exponent ≥ 1, as in {@code 12³} or {@code (5/4)³}. A first power is just its base. */
    public static Working power(Object base, int exponent) {
        if (exponent < 1) {
            throw new IllegalArgumentException("the exponent must be positive");
        }
        StringBuilder template = new StringBuilder();
        for (int rest = exponent == 1 ? 0 : exponent; rest > 0; rest /= 10) {
            template.insert(0, "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(rest % 10));
        }
        boolean bracketed =
                exponent > 1 && base instanceof Fraction fraction && !(fraction.isWhole() && fraction.signum() >= 0);
        return of(template.insert(0, bracketed ? "({})" : SLOT).toString(), base);
    }

    /** About how many bytes of memory this holds on to. */
    public long footprint() {
        long bytes = template.length();
        for (Object value : values) {
            Object inner = value instanceof Mixed mixed ? mixed.value : value;
            if (inner instanceof Working working) {
                bytes += working.footprint();
            } else if (inner instanceof Fraction fraction) {
                bytes += fraction.numerator().bitLength() / 8
                        + fraction.denominator().bitLength() / 8;
            } else {
                bytes += inner instanceof BigInteger whole
                        ? whole.bitLength() / 8
                        : inner.toString().length();
            }
        }
        return bytes;
    }

    /** The line, with each number of more than {@code digits} digits shortened in the middle. */
    public String toString(int digits) {
        return toString(digits, null);
    }

    /** The line, with its fractions and whole numbers in another notation. */
    public String toStringIn(Function<Fraction, String> notation) {
        return toString(LONGEST_NUMBER, notation);
    }

    private String toString(int digits, @Nullable Function<Fraction, String> notation) {
        StringBuilder line = new StringBuilder();
        write(line, digits, notation, ' ');
        return line.toString();
    }

    /** {@code after} is the character that will follow this working. */
    private void write(StringBuilder line, int digits, @Nullable Function<Fraction, String> notation, char after) {
        int from = 0;
        for (Object value : values) {
            int at = template.indexOf(SLOT, from);
            line.append(template, from, at);
            from = at + 2;
            char next = from < template.length() ? template.charAt(from) : after;
            Object number = value instanceof Mixed mixed
                    ? mixed.value
                    : value instanceof BigInteger whole && notation != null ? Fraction.of(whole) : value;
            if (value instanceof Working working) {
                working.write(line, digits, notation, next);
            } else if (notation != null && number instanceof Fraction fraction) {
                // Beside an operator that binds tightly, a number with a space in it would have two readings.
                String text = notation.apply(fraction);
                boolean tight = next == '·'
                        || next == '/'
                        || (!line.isEmpty() && "·/".indexOf(line.charAt(line.length() - 1)) >= 0);
                line.append(tight && text.contains(" ") ? "(" + text + ")" : text);
            } else {
                line.append(text(value, digits));
            }
        }
        line.append(template, from, template.length());
    }

    private static String text(Object value, int digits) {
        if (value instanceof BigInteger whole) {
            return Decimals.shortened(whole, digits);
        }
        if (value instanceof Fraction fraction) {
            String top = text(fraction.numerator(), digits);
            return fraction.isWhole() ? top : top + "/" + text(fraction.denominator(), digits);
        }
        if (value instanceof Mixed mixed) {
            Fraction size = mixed.value.abs();
            BigInteger[] parts = Integers.floorDivideAndRemainder(size.numerator(), size.denominator());
            if (size.isWhole() || parts[0].signum() == 0) {
                return text(mixed.value, digits);
            }
            return (mixed.value.signum() < 0 ? "-" : "") + text(parts[0], digits) + " " + text(parts[1], digits) + "/"
                    + text(size.denominator(), digits);
        }
        return value.toString();
    }

    /** The line, with each number of more than 60 digits shortened in the middle. */
    @Override
    public String toString() {
        return toString(LONGEST_NUMBER);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Working that && template.equals(that.template) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * template.hashCode() + Arrays.hashCode(values);
    }
}
