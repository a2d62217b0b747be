package dev.surd.shell.session;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.strategy.Vocabulary;
import dev.surd.engine.syntax.Scope;
import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that lasts from one command to the next. */
public final class Session {
    private final Vocabulary vocabulary;
    private final Settings settings;

    private final Map<String, Fraction> variables = new HashMap<>();
    private final List<String> journal = new ArrayList<>();
    private Optional<Enclosure> ans = Optional.empty();
    private Optional<Result> lastFinding = Optional.empty();
    private Chart.Against axis = Chart.Against.STEPS;

    public Session(Catalog catalog, Settings settings) {
        this.vocabulary = new Vocabulary(catalog);
        this.settings = settings;
    }

    public Catalog catalog() {
        return vocabulary.catalog();
    }

    public Settings settings() {
        return settings;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Scope scope() {
        return new Scope(Collections.unmodifiableMap(variables), ans);
    }

    public void let(String name, Fraction value) {
        variables.put(name, value);
    }

    /** The lines that succeeded, for {@code save}. */
    public List<String> journal() {
        return Collections.unmodifiableList(journal);
    }

    public Optional<Result> lastFinding() {
        return lastFinding;
    }

    /** What the last finding was last plotted against. */
    public Chart.Against axis() {
        return axis;
    }

    public void axis(Chart.Against axis) {
        this.axis = axis;
    }

    /** Takes in a result. One that was cut short can be exported, but leaves {@code ans} alone, as a replay would. */
    public void accept(Result result) {
        if (result.isFinding()) {
            lastFinding = Optional.of(result);
            axis = Chart.Against.STEPS;
        }
        if (result.failure().isEmpty()) {
            ans = result.answer().or(() -> ans);
        }
    }

    void record(String line) {
        journal.add(line);
    }
}
