package dev.surd.shell.session;

import dev.surd.api.limit.Budget;
import dev.surd.engine.io.TextLines;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Nesting;
import dev.surd.engine.work.Job;
import dev.surd.engine.work.Progress;
import dev.surd.shell.document.Result;
import dev.surd.shell.render.Format;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs lines one at a time, within their limits, and hands each result to the output. */
public final class Interpreter {
    /** The first line of a saved script, up to its number. */
    public static final String FORMAT_MARK = "# Surd script, format ";

    public static final int FORMAT = 1;

    private static final Duration UNLIMITED = Duration.ofDays(10_000);

    private final Commands commands;
    private final Session session;
    private final Output output;
    private final boolean keepGoing;
    private final Deque<Script> openScripts = new ArrayDeque<>();
    private volatile @Nullable Budget running;
    private volatile boolean interrupted;
    private volatile boolean ended;
    private int exitCode;

    public Interpreter(Commands commands, Session session, Output output, boolean keepGoing) {
        this.commands = commands;
        this.session = session;
        this.output = output;
        this.keepGoing = keepGoing;
    }

    public Commands commands() {
        return commands;
    }

    public Session session() {
        return session;
    }

    /** The highest that any command has called for. */
    public int exitCode() {
        return exitCode;
    }

    /** Whether {@code quit} was given, or nobody is reading the output any more. */
    public boolean hasEnded() {
        return ended || output.isClosed();
    }

    public void end() {
        ended = true;
    }

    /** Stops the running command, and says whether there was one. Any thread may call it. */
    public boolean interrupt() {
        Budget budget = running;
        if (budget != null) {
            interrupted = true;
            budget.cancel();
        }
        return budget != null;
    }

    /** Reports a failure that belongs to no command. */
    public void report(Failure failure) {
        exitCode = Math.max(exitCode, exitCode(failure));
        output.failure(failure, "", "");
    }

    /** Fails in place of a command that could not even be read, and says whether to go on. */
    public boolean refuse(Failure failure) {
        Result result = new Failed(failure);
        show(result, "", "", Budget.of(UNLIMITED));
        return goesOnAfter(result);
    }

    /**
     * Runs lines until they end or one fails, and says whether more may follow. They all run on one other thread, since
     * a hand-over for each would take longer than most commands do. This thread watches: if a command will not stop,
     * it answers for that command, and a new thread goes on with the next line.
     */
    public boolean execute(Lines lines) {
        AtomicReference<Optional<Turn>> computing = new AtomicReference<>(Optional.empty());
        while (true) {
            try {
                return Job.inParts(job -> executeAll(lines, job, computing)).await();
            } catch (Failure failure) {
                Optional<Turn> leftBehind = computing.getAndSet(Optional.empty());
                if (leftBehind.isEmpty()) {
                    return refuse(failure);
                }
                if (!conclude(leftBehind.get(), leftBehind.get().call.salvage(failure))) {
                    return false;
                }
            }
        }
    }

    /** Runs a script for the command that is running. */
    public Script executeScript(Path file) {
        if (openScripts.size() >= Nesting.MOST) {
            interrupted = true; // Under --keep-going, a script that calls itself twice would otherwise never end.
            throw Nesting.tooDeep("scripts");
        }
        Iterator<String> lines = TextLines.of(file).iterator();
        openScripts.push(new Script(file));
        execute(Lines.numbered(file.toString(), () -> lines.hasNext() ? Optional.of(lines.next()) : Optional.empty()));
        return openScripts.pop();
    }

    /** One line, while it runs. */
    private record Turn(Lines.Placed line, Call call, Budget budget) {}

    private boolean executeAll(Lines lines, Job<?> job, AtomicReference<Optional<Turn>> computing) {
        for (Optional<Lines.Placed> line = lines.next(); line.isPresent(); line = lines.next()) {
            Cursor in = new Cursor(line.get().text());
            if (!in.atEnd() || isNewerFormat(line.get().text())) {
                Turn turn = begin(line.get(), in);
                computing.set(Optional.of(turn));
                Result result = compute(turn, job);
                computing.set(Optional.empty());
                if (!conclude(turn, result)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Turn begin(Lines.Placed line, Cursor in) {
        boolean outermost = openScripts.isEmpty();
        interrupted &= !outermost;
        Budget budget = outermost ? Budget.of(UNLIMITED) : Objects.requireNonNull(running);
        running = budget;
        Progress progress = new Progress();
        output.watch(progress);
        return new Turn(line, new Call(in, session, this, progress), budget);
    }

    private Result compute(Turn turn, Job<?> job) {
        try {
            if (isNewerFormat(turn.line.text())) {
                throw Failure.input("this script was saved by a newer Surd; this one reads format " + FORMAT);
            }
            Command command = turn.call.select();
            Result result = command.isTimedAsAWhole()
                    ? job.watch(session.settings().limit(turn.budget), () -> command.execute(turn.call))
                    : turn.budget.call(() -> command.execute(turn.call));
            if (command.isReplayable() && result.failure().isEmpty()) {
                session.record(turn.line.text().strip());
            }
            return result;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return turn.call.salvage(Failure.from(e));
        }
    }

    /** Takes in a line's result and shows it, and says whether to go on. */
    private boolean conclude(Turn turn, Result result) {
        boolean outermost = openScripts.isEmpty();
        session.accept(result);
        // Ctrl-C has spent the command's budget; a second one stops the writing of what it had.
        Budget writing = outermost || interrupted ? Budget.of(UNLIMITED) : turn.budget;
        running = writing;
        show(result, turn.line.text(), turn.line.place(), writing);
        output.unwatch();
        if (outermost) {
            running = null;
        } else {
            openScripts.getFirst().note(result, turn.line.place());
        }
        return goesOnAfter(result);
    }

    private boolean goesOnAfter(Result result) {
        return !hasEnded() && !interrupted && (keepGoing || result.failure().isEmpty());
    }

    private static int exitCode(Failure failure) {
        return switch (failure.kind()) {
            case INPUT, IO -> 2;
            case LIMIT -> 3;
            case PLUGIN -> 4;
        };
    }

    private void show(Result result, String line, String place, Budget budget) {
        Optional<Failure> failure = result.failure();
        if (!openScripts.isEmpty() && session.settings().format() == Format.JSON) {
            openScripts.getFirst().hold(result);
        } else {
            try {
                // Writing a number that was allowed may take a power that is a little larger.
                budget.withDigits(Budget.MOST_DIGITS).call(() -> output.result(result, session.settings()));
            } catch (RuntimeException | OutOfMemoryError e) {
                failure = failure.or(() -> Optional.of(Failure.from(e)));
            }
        }
        exitCode = Math.max(exitCode, failure.map(Interpreter::exitCode).orElse(result.refutes() ? 1 : 0));
        if (!(result instanceof Script)) {
            failure.ifPresent(cause -> output.failure(cause, place, line));
        }
    }

    private static boolean isNewerFormat(String line) {
        return line.startsWith(FORMAT_MARK) && !line.strip().equals(FORMAT_MARK + FORMAT);
    }
}
