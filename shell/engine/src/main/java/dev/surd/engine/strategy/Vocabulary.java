package dev.surd.engine.strategy;

import dev.surd.api.limit.Budget;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.plugin.Plugin;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Scope;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The names that a strategy may use: the loaded methods, and the defined strategies. */
public final class Vocabulary {
    private final Catalog catalog;
    private final Definitions definitions = new Definitions();

    /** A definition that has been taken in. One that calls itself cannot run until it is defined again. */
    public record Defined(String name, String text, boolean callsItself) {}

    public Vocabulary(Catalog catalog) {
        this.catalog = catalog;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Definitions definitions() {
        return definitions;
    }

    public boolean has(String name) {
        return catalog.methods().containsKey(name) || definitions.byName().containsKey(name);
    }

    public StrategyReader reader() {
        return new StrategyReader(catalog, definitions);
    }

    public List<Plugin> load(Path path) {
        return catalog.load(path, definitions.byName().keySet());
    }

    /** Reads {@code NAME = STRATEGY} to the end of the line. */
    public Defined define(Cursor in, Scope scope) {
        int start = in.skipSpaces();
        String name = in.name("a name");
        if (Scope.KEYWORDS.contains(name) || catalog.methods().containsKey(name)) {
            String taken = Scope.KEYWORDS.contains(name) ? "a keyword of the language" : "a method";
            throw in.error(start, "\"" + name + "\" is " + taken + "; choose another name");
        }
        in.expect("=");
        Scope fixed = new Scope(Map.copyOf(scope.variables()), scope.ans());
        StrategyReader reader = reader();
        String text = reader.readDefinition(name, in, fixed);
        in.expectEnd();
        Budget.checkpoint();
        definitions.put(name, new Definitions.Definition(text, fixed));
        return new Defined(name, text, reader.callsItself());
    }
}
