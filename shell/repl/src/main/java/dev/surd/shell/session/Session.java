package dev.surd.shell.session;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.strategy.Vocabulary;
import dev.surd.engine.syntax.Scope;
import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Result;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** All that lasts from one command to the next. */
public final class Session {
    private final Vocabulary vocabulary;
    private final Settings settings;

    private final Map<String, Fraction> variables = new HashMap<>();
    private final Journal journal;
    private final Inputs inputs;
    private Optional<Enclosure> ans = Optional.empty();
    private Optional<Fraction> inHand = Optional.empty();
    private Optional<Prompt> prompt = Optional.empty();
    private Optional<Result> lastFinding = Optional.empty();
    private Chart.Against axis = Chart.Against.USUAL;

    public Session(Catalog catalog, Settings settings) {
        this.vocabulary = new Vocabulary(catalog);
        this.settings = settings;
        this.journal = new Journal(settings);
        this.inputs = new Inputs(catalog);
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
        return new Scope(Collections.unmodifiableMap(variables), ans, inHand);
    }

    public void let(String name, Fraction value) {
        variables.put(name, value);
    }

    public Journal journal() {
        return journal;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** Empty in a session of scripts alone. */
    public Optional<Prompt> prompt() {
        return prompt;
    }

    public void prompt(Prompt prompt) {
        this.prompt = Optional.of(prompt);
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
            axis = Chart.Against.USUAL;
        }
        Optional<Enclosure> answer = result.failure().isEmpty() ? result.answer() : Optional.empty();
        if (answer.isPresent()) {
            ans = answer;
            inHand = result.inHand();
        }
    }
}
