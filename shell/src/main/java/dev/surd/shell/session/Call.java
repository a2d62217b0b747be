package dev.surd.shell.session;

import dev.surd.shell.failure.Failure;
import dev.surd.shell.result.Result;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.OptionReader;
import dev.surd.shell.syntax.Scope;
import dev.surd.shell.work.Progress;
import java.util.function.Function;

/** One use of a command: the rest of its line, and what it may touch. */
public final class Call {
    private final Cursor in;
    private final Session session;
    private final Interpreter interpreter;
    private final Progress progress;
    private volatile Function<Failure, Result> salvage = Failed::new;

    Call(Cursor in, Session session, Interpreter interpreter, Progress progress) {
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

    public OptionReader options(String owner) {
        return new OptionReader(in, scope(), owner);
    }

    /** Runs another line here and now, in another session, and throws its failure if it has one. */
    public Result aside(String line, Session other) {
        Cursor cursor = new Cursor(line);
        Result result = interpreter
                .commands()
                .select(cursor, other)
                .execute(new Call(cursor, other, interpreter, new Progress()));
        if (result.failure().isPresent()) {
            throw result.failure().get();
        }
        other.accept(result);
        return result;
    }

    /** Says what to show if the command is stopped from now on. It may be asked while the command still runs. */
    public void ifCutShort(Function<Failure, Result> partial) {
        salvage = partial;
    }

    Result salvage(Failure failure) {
        return failure.kind() == Failure.Kind.INPUT ? new Failed(failure) : salvage.apply(failure);
    }
}
