package dev.surd.api.method;

import dev.surd.api.number.Fraction;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Values for a method's options, by name. Immutable. */
public final class Options {
    private static final Options NONE = new Options(Map.of());

    private final Map<String, Object> values;

    private Options(Map<String, Object> values) {
        this.values = values;
    }

    /** No option given. */
    public static Options none() {
        return NONE;
    }

    /** One option given. */
    public static <T> Options of(Option<T> option, T value) {
        return NONE.with(option, value);
    }

    /** These and one more. */
    public <T> Options with(Option<T> option, T value) {
        T accepted = option.accept(value);
        return put(option.name(), accepted instanceof BigInteger whole ? Fraction.of(whole) : accepted);
    }

    /** These and a number, for a caller that knows the option only by its name. */
    public Options with(String name, Fraction value) {
        return put(name, value);
    }

    /** These and a word, for a caller that knows the option only by its name. */
    public Options with(String name, String word) {
        return put(name, word);
    }

    private Options put(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        more.put(name, Objects.requireNonNull(value));
        return new Options(more);
    }

    /** The names of the options given, in order. */
    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    /**
     * The value given for an option, or else its default.
     *
     * @throws IllegalArgumentException if the option does not take the value given
     */
    public <T> Optional<T> find(Option<T> option) {
        Object value = values.get(option.name());
        return value == null ? option.defaultValue() : Optional.of(option.accept(value));
    }

    /**
     * Checks these against a description.
     *
     * @throws IllegalArgumentException if one is unknown or out of range, or a required one is missing
     */
    public void validate(Description method) {
        for (String name : values.keySet()) {
            if (method.options().stream().noneMatch(option -> option.name().equals(name))) {
                throw new IllegalArgumentException(method.id() + " has no option " + name + "=");
            }
        }
        for (Option<?> option : method.options()) {
            if (find(option).isEmpty() && option.isRequired()) {
                throw new IllegalArgumentException(method.id() + " needs " + option + ", " + option.takes());
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** As a strategy writes them: {@code parts=60 mode=down}. */
    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(e -> e.getKey() + "=" + e.getValue())
                .collect(Collectors.joining(" "));
    }
}
