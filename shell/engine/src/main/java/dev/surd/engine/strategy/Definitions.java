package dev.surd.engine.strategy;

import dev.surd.engine.io.TextLines;
import dev.surd.engine.syntax.Scope;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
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
    private final Map<String, Definition> shipped;
    private final Set<String> users = new HashSet<>();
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
        shipped = Map.copyOf(byName);
    }

    /** What runs when a command has no {@code by}. */
    public String defaultStrategy() {
        return defaultStrategy;
    }

    public void put(String name, Definition definition) {
        users.add(name);
        byName.put(name, definition);
    }

    /** Removes a user's definition, which uncovers any shipped one of that name. */
    void remove(String name) {
        users.remove(name);
        byName.compute(name, (same, old) -> shipped.get(name));
    }

    /** Whether a user has given this name a strategy. */
    boolean isUsers(String name) {
        return users.contains(name);
    }

    public SortedMap<String, Definition> byName() {
        return Collections.unmodifiableSortedMap(byName);
    }
}
