package dev.surd.shell.command.workspace;

import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Role;
import java.nio.file.Path;

/** {@code run}: runs a script in this session. */
public final class RunCommand implements Command {

    @Override
    public boolean isTimedAsAWhole() {
        return false;
    }

    @Override
    public Role role() {
        return Role.CONTROL;
    }

    @Override
    public Result execute(Call call) {
        Path file = call.path();
        call.in().expectEnd();
        return call.interpreter().executeScript(file);
    }
}
