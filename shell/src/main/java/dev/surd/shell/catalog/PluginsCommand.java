package dev.surd.shell.catalog;

import dev.surd.shell.failure.Failure;
import dev.surd.shell.io.UserFolders;
import dev.surd.shell.plugin.LoadedCheck;
import dev.surd.shell.plugin.LoadedMethod;
import dev.surd.shell.plugin.Origin;
import dev.surd.shell.plugin.Plugin;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import java.util.List;

/** {@code plugins}: lists the plugins, those that failed too. */
public final class PluginsCommand implements Command {
    @Override
    public String name() {
        return "plugins";
    }

    @Override
    public Help help() {
        return new Help(
                "List the plugins, and why any failed",
                name(),
                "Surd loads the plugins folder of its installation, the user's plugins folder, and what --plugins and \"load\" name.");
    }

    @Override
    public Result execute(Call call) {
        call.in().expectEnd();
        List<Plugin> plugins = call.session().catalog().plugins();
        Table loaded = new Table().left("module", "version").prose("provides", "origin");
        for (Plugin plugin : plugins) {
            Origin origin = plugin.origin();
            if (plugin.failure().isEmpty()) {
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
        return Report.finding(data(plugins), document.note("Your own plugins folder is {}", UserFolders.plugins()));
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
                .put("failure", plugin.failure().map(Failure::getMessage));
    }
}
