package dev.surd.shell.command.plugins;

import dev.surd.engine.corpus.Corpus;
import dev.surd.engine.plugin.LoadedCheck;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.plugin.Origin;
import dev.surd.engine.plugin.Plugin;
import dev.surd.shell.document.Advice;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import dev.surd.shell.files.UserFolders;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.util.List;

/** {@code plugins}: lists the plugins, those that failed too. */
public final class PluginsCommand implements Command {
    private static final int MOST_WARNINGS = 5;

    @Override
    public Result execute(Call call) {
        call.in().expectEnd();
        List<Plugin> plugins = call.session().catalog().plugins();
        Table loaded = new Table().left("module", "version").prose("provides", "origin");
        for (Plugin plugin : plugins) {
            Origin origin = plugin.origin();
            if (!plugin.provides().isEmpty()) {
                loaded.row(
                        origin.module(),
                        origin.version().orElse("none"),
                        String.join(", ", plugin.provides()),
                        origin.place());
            }
        }
        Document document = new Document().add(loaded);
        Line failed = Line.from("Failed:").styled(Line.Style.BAD);
        plugins.stream()
                .flatMap(plugin -> plugin.failure().stream())
                .forEach(failure -> document.paragraph("{} {}", failed, failure.getMessage()));
        warn(plugins, document);
        return Report.finding(data(plugins), document.note("Your own plugins folder is {}", UserFolders.plugins()));
    }

    static void warn(List<Plugin> plugins, Document document) {
        for (Plugin plugin : plugins) {
            plugin.warnings().stream()
                    .limit(MOST_WARNINGS)
                    .forEach(warning -> document.paragraph(
                            "Warning: {} {}.", plugin.origin().module(), warning));
            if (plugin.warnings().size() > MOST_WARNINGS) {
                document.paragraph(
                        "It has {}.", Line.counted(plugin.warnings().size() - MOST_WARNINGS, "more warning"));
            }
        }
    }

    static Fields data(List<Plugin> plugins) {
        return new Fields().putEach("plugins", plugins, PluginsCommand::data);
    }

    private static Fields data(Plugin plugin) {
        return new Fields()
                .put("module", plugin.origin().module())
                .put("version", plugin.origin().version())
                .put("origin", plugin.origin().place())
                .put("methods", plugin.methods().stream().map(LoadedMethod::id).toList())
                .put("checks", plugin.checks().stream().map(LoadedCheck::id).toList())
                .put("failure", plugin.failure().map(Advice::message))
                .put("rules", plugin.data().rules())
                .put("strategies", plugin.data().strategies())
                .put("table", plugin.data().table().map(Corpus.Table::name))
                .put("warnings", plugin.warnings());
    }
}
