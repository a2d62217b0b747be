package dev.surd.shell.catalog;

import dev.surd.shell.failure.Failure;
import dev.surd.shell.plugin.Plugin;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code load}: loads a plugin, or loads it again. */
public final class LoadCommand implements Command {
    @Override
    public String name() {
        return "load";
    }

    @Override
    public Help help() {
        return new Help("Load a plugin: a jar, a folder of jars, or one Java source file", "load PATH", """
                Loading the same path again replaces the plugin, so you can edit and retry. A source file needs a JDK.

                A plugin runs with all your rights. Load only code that you trust.""");
    }

    @Override
    public Result execute(Call call) {
        Path path = call.in().path();
        call.in().expectEnd();
        List<Plugin> plugins = call.session().load(path);
        if (plugins.isEmpty()) {
            throw Failure.of(Failure.Kind.PLUGIN, path + " holds no jar and no Java source file");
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
                    .filter(plugin -> plugin.failure().isEmpty())
                    .forEach(plugin -> document.paragraph(
                            "Loaded {} from {}.",
                            String.join(", ", plugin.provides()),
                            plugin.origin().module()));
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
