package dev.surd.shell.command.plugins;

import dev.surd.engine.plugin.Plugin;
import dev.surd.engine.result.Failure;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code load}: loads a plugin, or loads it again. */
public final class LoadCommand implements Command {

    @Override
    public Result execute(Call call) {
        Path path = call.path();
        call.in().expectEnd();
        List<Plugin> plugins = call.session().vocabulary().load(path);
        if (plugins.stream()
                .allMatch(plugin ->
                        plugin.provides().isEmpty() && plugin.failure().isEmpty())) {
            throw Failure.of(
                    Failure.Kind.PLUGIN,
                    path + " holds no jar, classes, Java source file, script of rules or claim table");
        }
        return new Loaded(plugins);
    }

    private record Loaded(List<Plugin> plugins) implements Result {
        @Override
        public Fields data() {
            return PluginsCommand.data(plugins);
        }

        @Override
        public Document document() {
            Document document = new Document();
            plugins.stream()
                    .filter(plugin -> !plugin.provides().isEmpty())
                    .forEach(plugin -> document.paragraph(
                            "Loaded {} from {}.",
                            String.join(", ", plugin.provides()),
                            plugin.origin().module()));
            PluginsCommand.warn(plugins, document);
            return document;
        }

        @Override
        public Optional<Failure> failure() {
            return plugins.stream()
                    .flatMap(plugin -> plugin.failure().stream())
                    .reduce((one, other) -> one.withMessage(one.getMessage() + "; " + other.getMessage()));
        }

        @Override
        public boolean isFinding() {
            return false;
        }
    }
}
