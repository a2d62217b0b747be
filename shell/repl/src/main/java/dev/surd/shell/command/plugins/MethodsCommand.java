package dev.surd.shell.command.plugins;

import dev.surd.api.method.Option;
import dev.surd.engine.plugin.LoadedMethod;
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
        Table table = new Table().left("method", "options").prose("one step finds");
        List<Fields> methods = new ArrayList<>();
        for (LoadedMethod method : call.session().catalog().methods().values()) {
            List<String> options =
                    method.description().options().stream().map(Option::name).toList();
            table.row(
                    Line.code(method.id()),
                    options.stream().map(name -> name + "=").collect(Collectors.joining(" ")),
                    method.description().summary());
            methods.add(new Fields()
                    .put("id", method.id())
                    .put("module", method.origin().module())
                    .put("summary", method.description().summary())
                    .put("options", options));
        }
        Table defined = new Table().left("defined").prose("as");
        List<Fields> definitions = new ArrayList<>();
        call.session().vocabulary().definitions().byName().forEach((name, definition) -> {
            defined.row(Line.code(name), definition.text());
            definitions.add(new Fields().put("name", name).put("strategy", definition.text()));
        });
        return Report.finding(
                new Fields().put("methods", methods).put("definitions", definitions),
                new Document().add(table).add(defined));
    }
}
