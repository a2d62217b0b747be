package dev.surd.shell.command.workspace;

import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.files.SafeFile;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Interpreter;
import java.nio.file.Path;
import java.util.List;

/** {@code save}: writes the session as a script. */
public final class SaveCommand implements Command {

    @Override
    public boolean isReplayable() {
        return false;
    }

    @Override
    public Result execute(Call call) {
        Path file = call.path();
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
