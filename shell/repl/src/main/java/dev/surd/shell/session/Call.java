package dev.surd.shell.session;

import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.engine.syntax.Scope;
import dev.surd.engine.work.Progress;
import dev.surd.shell.document.Result;
import dev.surd.shell.files.TypedPath;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** One use of a command: the rest of its line, and what it may touch. */
public final class Call {
    private final String line;
    private final Cursor in;
    private final Session session;
    private final Interpreter interpreter;
    private final Progress progress;
    private String name = "";
    private volatile Function<Failure, Optional<Result>> salvage = failure -> Optional.empty();

    Call(String line, Cursor in, Session session, Interpreter interpreter, Progress progress) {
        this.line = line;
        this.in = in;
        this.session = session;
        this.interpreter = interpreter;
        this.progress = progress;
    }

    public Cursor in() {
        return in;
    }

    public Session session() {
        return session;
    }

    public Scope scope() {
        return session.scope();
    }

    public Interpreter interpreter() {
        return interpreter;
    }

    public Progress progress() {
        return progress;
    }

    public Path path() {
        return TypedPath.read(line, in);
    }

    /** A path that may have spaces though it is not quoted, and may be followed by what {@code sequel} matches. */
    public Path pathBefore(Pattern sequel) {
        return TypedPath.readBefore(line, in, sequel);
    }

    /** The name that the command was called by. */
    public String name() {
        return name;
    }

    public OptionReader options() {
        return new OptionReader(in, scope(), name);
    }

    /** Finds the command that the line calls for. */
    Command select() {
        name = interpreter.commands().select(in, session);
        return interpreter.commands().named(name);
    }

    /** Runs another line here and now, in another session, and throws its failure if it has one. */
    public Result aside(String line, Session other) {
        Call call = new Call(line, new Cursor(line), other, interpreter, new Progress());
        Result result = call.select().execute(call);
        if (result.failure().isPresent()) {
            throw result.failure().get();
        }
        other.accept(result);
        return result;
    }

    /** Says what to show if the command is stopped from now on. It may be asked while the command still runs. */
    public void ifCutShort(Function<Failure, Optional<Result>> partial) {
        salvage = partial;
    }

    Result salvage(Failure failure) {
        return failure.kind() == Failure.Kind.INPUT
                ? new Failed(failure)
                : salvage.apply(failure).orElse(new Failed(failure));
    }
}
