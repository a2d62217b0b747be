package dev.surd.shell.workspace;

import dev.surd.shell.io.SafeFile;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Interpreter;
import java.nio.file.Path;
import java.util.List;

/** {@code save}: writes the session as a script. */
public final class SaveCommand implements Command {
    @Override
    public String name() {
        return "save";
    }

    @Override
    public Help help() {
        return new Help(
                "Write the lines that succeeded as a script",
                "save PATH",
                "\"run\" replays it. The lines of a script that was run are saved in place of the \"run\" itself. If the write fails, nothing is lost.");
    }

    @Override
    public boolean isReplayable() {
        return false;
    }

    @Override
    public Result execute(Call call) {
        Path file = call.in().path();
        call.in().expectEnd();
        List<String> lines = call.session().journal();
        SafeFile.write(file, out -> {
            out.write(Interpreter.FORMAT_MARK + Interpreter.FORMAT + "\n");
            for (String line : lines) {
                out.append(line).append('\n');
            }
        });
        return Report.notice(
                new Fields().put("path", file.toString()).put("lines", lines.size()),
                "Saved {} to {}.",
                Line.counted(lines.size(), "line"),
                file);
    }
}
