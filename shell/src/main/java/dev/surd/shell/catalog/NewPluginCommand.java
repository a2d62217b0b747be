package dev.surd.shell.catalog;

import dev.surd.api.method.Description;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.io.Installation;
import dev.surd.shell.plugin.Scaffold;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Session;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.Scope;
import java.nio.file.Path;
import java.util.List;

/** {@code new-plugin}: starts a plugin's project. */
public final class NewPluginCommand implements Command {
    @Override
    public String name() {
        return "new-plugin";
    }

    @Override
    public Help help() {
        return new Help(
                "Write a Maven project for a new method",
                "new-plugin NAME",
                "The project goes in ./NAME, with a working method of that name and its test. Nothing is ever overwritten.");
    }

    @Override
    public boolean isReplayable() {
        return false;
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Session session = call.session();
        int start = in.skipSpaces();
        String id = in.rest();
        try {
            Description.builder().id(id).summary(id).build();
        } catch (IllegalArgumentException e) {
            throw in.error(start, String.valueOf(e.getMessage()));
        }
        if (Scope.KEYWORDS.contains(id) || session.isStrategy(id)) {
            throw in.error(start, "the name \"" + id + "\" is taken; choose another");
        }
        Path home = Installation.home()
                .orElseThrow(() -> Failure.of(
                        Failure.Kind.IO,
                        "new-plugin needs the jars of an installation; start Surd through its launcher"));
        List<String> files = Scaffold.write(Path.of(id), id, home);
        Table table = new Table().left("");
        files.forEach(file -> table.row("  " + id + "/" + file));
        String jar = id + "/target/" + id + ".jar";
        Document document = new Document()
                .paragraph("Wrote a project for the method {}:", id)
                .add(table)
                .paragraph("Build and test it with {}, and then:", Line.code("mvn -f " + id + " package"))
                .paragraph("  {}", Line.code("load " + jar))
                .paragraph(
                        "  {}",
                        Line.code("compare 3 by " + id + " vs "
                                + session.definitions().defaultStrategy()));
        return new Report(new Fields().put("path", id).put("files", files).put("jar", jar), document, false);
    }
}
