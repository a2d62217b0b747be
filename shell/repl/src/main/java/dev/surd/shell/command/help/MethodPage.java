package dev.surd.shell.command.help;

import dev.surd.api.method.Description;
import dev.surd.api.method.Option;
import dev.surd.engine.compare.Period;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.strategy.Example;
import dev.surd.engine.strategy.Vocabulary;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Table;
import dev.surd.shell.view.Outcomes;
import java.util.List;

/** The help on one method: what it says of itself, and a worked example that is run on the spot. */
final class MethodPage {
    private MethodPage() {}

    static void write(LoadedMethod method, Vocabulary vocabulary, Document document) {
        Description description = method.description();
        boolean rule = vocabulary.rules().containsKey(method.id());
        Table table = new Table().left("").prose("");
        description.formula().ifPresent(formula -> table.row("formula", formula));
        table.row(rule ? "suits" : "takes", description.degrees());
        for (Option<?> option : description.options()) {
            String fallback = option.defaultValue()
                    .map(value -> "; by default " + value)
                    .orElse(option.isRequired() ? "; required" : "");
            table.row(Line.code(option.toString()), option.help() + " (" + option.takes() + fallback + ")");
        }
        List<String> aliases = vocabulary.aliasesOf(method);
        if (!aliases.isEmpty()) {
            table.row("also called", String.join(", ", aliases));
        }
        description.source().ifPresent(source -> table.row("source", source));
        description.restsOn().ifPresent(evidence -> table.row("rests on", Period.cite(evidence)));
        description.firstShown().ifPresent(evidence -> table.row("first shown", Period.cite(evidence)));
        if (!rule) {
            table.row("module", method.origin().module());
        }
        document.heading("The {} {}", rule ? "rule" : "method", method.id())
                .paragraph("{}.", description.summary())
                .add(table);
        Example.of(method)
                .ifPresent(example -> document.heading(
                                "For example, {} by {}",
                                example.root(),
                                example.strategy().text())
                        .add(Outcomes.steps(example.outcome())));
        document.note("\"help strategies\" has the options that every stage takes.");
    }
}
