package dev.surd.shell.workspace;

import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;

/** {@code quit} and {@code exit}. */
public record QuitCommand(String name) implements Command {
    @Override
    public Help help() {
        return new Help("Leave Surd", name, "Ctrl-D at the prompt does the same.");
    }

    @Override
    public boolean isReplayable() {
        return false;
    }

    @Override
    public Result execute(Call call) {
        call.in().expectEnd();
        call.interpreter().end();
        return new Report(new Fields(), new Document(), false);
    }
}
