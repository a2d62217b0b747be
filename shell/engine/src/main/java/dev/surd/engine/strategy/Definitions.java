package dev.surd.engine.strategy;

import dev.surd.engine.io.TextLines;
import dev.surd.engine.syntax.Scope;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The named strategies. Each is kept as text, with the numbers that were in scope, and is read again at each use: so
 * it follows a reloaded plugin, and a missing method breaks only what uses it.
 */
public final class Definitions {
    public record Definition(String text, Scope scope) {}

    private static final String DEFAULT = "(default)";

    private final SortedMap<String, Definition> byName = new TreeMap<>();
    private final Set<String> shipped;
    private final String defaultStrategy;

    /** Starts with the shipped definitions. */
    public Definitions() {
        for (String line : TextLines.resource(Definitions.class.getResourceAsStream("shipped.txt"))) {
            int equals = line.indexOf(" = ");
            if (!line.startsWith("#") && equals > 0) {
                byName.put(line.substring(0, equals), new Definition(line.substring(equals + 3), Scope.EMPTY));
            }
        }
        defaultStrategy = Objects.requireNonNull(byName.remove(DEFAULT)).text;
        shipped = new HashSet<>(byName.keySet());
    }

    /** What runs when a command has no {@code by}. */
    public String defaultStrategy() {
        return defaultStrategy;
    }

    public void put(String name, Definition definition) {
        shipped.remove(name);
        byName.put(name, definition);
    }

    void remove(String name) {
        shipped.remove(name);
        byName.remove(name);
    }

    /** Whether a user has given this name a strategy. */
    boolean isUsers(String name) {
        return byName.containsKey(name) && !shipped.contains(name);
    }

    public SortedMap<String, Definition> byName() {
        return Collections.unmodifiableSortedMap(byName);
    }
}
