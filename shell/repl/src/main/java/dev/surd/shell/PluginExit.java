package dev.surd.shell;

import dev.surd.engine.work.Exit;
import dev.surd.shell.session.Interpreter;
import dev.surd.shell.session.Output;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Makes a plugin's call of {@code System.exit} a failure like any other of its own, though the session is over. */
final class PluginExit extends Thread {
    /** For the other hooks, one of which restores the terminal. */
    private static final Duration GRACE = Duration.ofMillis(100);

    private static volatile boolean finished;

    private final Interpreter interpreter;
    private final Output output;

    private PluginExit(Interpreter interpreter, Output output) {
        super("surd-exit");
        this.interpreter = interpreter;
        this.output = output;
    }

    static void watch(Interpreter interpreter, Output output) {
        Runtime.getRuntime().addShutdownHook(new PluginExit(interpreter, output));
    }

    /** Surd's own way out, which spares the hook a look at every thread. */
    static void exit(int code) {
        finished = true;
        System.exit(code);
    }

    @Override
    public void run() {
        if (!finished) {
            Exit.byPlugin().ifPresent(failure -> {
                interpreter.refuse(failure);
                output.flush();
                LockSupport.parkNanos(GRACE.toNanos());
                Runtime.getRuntime().halt(interpreter.exitCode());
            });
        }
    }
}
