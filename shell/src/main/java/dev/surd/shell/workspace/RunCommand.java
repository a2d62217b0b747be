package dev.surd.shell.workspace;

import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import java.nio.file.Path;

/** {@code run}: runs a script in this session. */
public final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public Help help() {
        return new Help(
                "Run a script",
                "run PATH",
                "It stops at the first error, unless Surd was started with --keep-going. Each line has the whole time limit.");
    }

    @Override
    public boolean isTimedAsAWhole() {
        return false;
    }

    @Override
    public boolean isReplayable() {
        return false;
    }

    @Override
    public Result execute(Call call) {
        Path file = call.in().path();
        call.in().expectEnd();
        return call.interpreter().executeScript(file);
    }
}
