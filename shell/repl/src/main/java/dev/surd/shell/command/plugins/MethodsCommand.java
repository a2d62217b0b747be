package dev.surd.shell.command.plugins;

import dev.surd.api.method.Option;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.strategy.Vocabulary;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** {@code methods}: lists the methods and the defined strategies. */
public final class MethodsCommand implements Command {

    @Override
    public Result execute(Call call) {
        call.in().expectEnd();
        Vocabulary vocabulary = call.session().vocabulary();
        Table table = new Table().left("method", "degree", "options").prose("one step finds");
        List<Fields> methods = new ArrayList<>();
        for (LoadedMethod method : vocabulary.methods().values()) {
            List<String> options =
                    method.description().options().stream().map(Option::name).toList();
            table.row(
                    Line.code(method.id()),
                    DegreeCells.text(method.description().degrees()),
                    options.stream().map(name -> name + "=").collect(Collectors.joining(" ")),
                    method.description().summary());
            methods.add(new Fields()
                    .put("id", method.id())
                    .put("module", method.origin().module())
                    .put("summary", method.description().summary())
                    .put("options", options)
                    .put("aliases", vocabulary.aliasesOf(method))
                    .putAll(DegreeCells.fields(method.description().degrees())));
        }
        Table defined = new Table().left("defined").prose("as");
        List<Fields> definitions = new ArrayList<>();
        vocabulary.strategies().forEach((name, definition) -> {
            defined.row(Line.code(name), definition.text());
            definitions.add(new Fields().put("name", name).put("strategy", definition.text()));
        });
        vocabulary
                .methods()
                .forEach((id, method) ->
                        vocabulary.aliasesOf(method).forEach(alias -> defined.row(Line.code(alias), id)));
        return Report.finding(
                new Fields().put("methods", methods).put("definitions", definitions),
                new Document().add(table).add(defined));
    }
}
