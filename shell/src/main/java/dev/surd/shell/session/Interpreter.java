package dev.surd.shell.session;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.io.TextLines;
import dev.surd.shell.render.Format;
import dev.surd.shell.result.Result;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.work.Job;
import dev.surd.shell.work.Progress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs lines one at a time, within their limits, and hands each result to the output. */
public final class Interpreter {
    /** The first line of a saved script, up to its number. */
    public static final String FORMAT_MARK = "# Surd script, format ";

    public static final int FORMAT = 1;

    private static final Duration UNLIMITED = Duration.ofDays(10_000);
    private static final Duration FIRST_TRY = Duration.ofMillis(200);
    private static final int FIRST_TRY_DIGITS = 1000;

    private final Commands commands;
    private final Session session;
    private final Output output;
    private final boolean keepGoing;
    private final Deque<List<Result>> openScripts = new ArrayDeque<>();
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
        exitCode = Math.max(exitCode, failure.kind().exitCode());
        output.failure(failure, "", "");
    }

    /** Fails in place of a command that could not even be read, and says whether to go on. */
    public boolean refuse(Failure failure) {
        Result result = new Failed(failure);
        show(result, "", "", Budget.of(UNLIMITED));
        return goesOnAfter(Optional.of(result));
    }

    /** Runs a line of a script, and says whether the script should go on. {@code place} is "file:line: " or empty. */
    public boolean execute(String line, String place) {
        return goesOnAfter(run(line, place));
    }

    private boolean goesOnAfter(Optional<Result> result) {
        return !hasEnded()
                && !interrupted
                && (keepGoing || result.flatMap(Result::failure).isEmpty());
    }

    /** Runs a script for the command that is running, and gives the results that the output has not yet shown. */
    public Script executeScript(Path file) {
        if (openScripts.size() >= Failure.MOST_NESTING) {
            interrupted = true; // Under --keep-going, a script that calls itself twice would otherwise never end.
            throw Failure.nesting("scripts");
        }
        List<String> lines = TextLines.of(file);
        List<Result> held = new ArrayList<>();
        Optional<Failure> failure = Optional.empty();
        boolean refutes = false;
        openScripts.push(held);
        try {
            for (int i = 0; i < lines.size(); i++) {
                String place = file + ":" + (i + 1) + ": ";
                Optional<Result> result = run(lines.get(i), place);
                refutes |= result.filter(Result::refutes).isPresent();
                if (failure.isEmpty()) {
                    failure = result.flatMap(Result::failure)
                            .map(cause -> result.get() instanceof Script
                                    ? cause
                                    : cause.withMessage(place + cause.getMessage()));
                }
                if (!goesOnAfter(result)) {
                    break;
                }
            }
        } finally {
            openScripts.pop();
        }
        return new Script(file, held, failure, refutes);
    }

    private Optional<Result> run(String line, String place) {
        boolean outermost = openScripts.isEmpty();
        interrupted &= !outermost;
        Cursor in = new Cursor(line);
        if (in.atEnd() && !isNewerFormat(line)) {
            return Optional.empty();
        }
        Budget budget = outermost ? Budget.of(UNLIMITED) : Objects.requireNonNull(running);
        running = budget;
        Progress progress = new Progress();
        output.watch(progress);
        Result result = compute(new Call(in, session, this, progress), line, budget);
        session.accept(result);
        // Ctrl-C has spent the command's budget; a second one stops the writing of what it had.
        running = outermost || interrupted ? Budget.of(UNLIMITED) : budget;
        show(result, line, place, Objects.requireNonNull(running));
        output.unwatch();
        running = outermost ? null : running;
        return Optional.of(result);
    }

    private Result compute(Call call, String line, Budget budget) {
        try {
            if (isNewerFormat(line)) {
                throw Failure.input("this script was saved by a newer Surd; this one reads format " + FORMAT);
            }
            Command command = commands.select(call.in(), session);
            Result result = command.isTimedAsAWhole()
                    ? supervise(command, call, session.settings().limit(budget))
                    : budget.call(() -> command.execute(call));
            if (command.isReplayable() && result.failure().isEmpty()) {
                session.record(line.strip());
            }
            return result;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return call.salvage(Failure.from(e));
        }
    }

    /**
     * Handing a command to a thread that can be left behind takes longer than most commands do. So one is first tried
     * here, briefly and on small numbers, where nothing of Surd's own can fail to stop.
     */
    private Result supervise(Command command, Call call, Budget budget) {
        if (command.canBeRetried() && !session.catalog().hasStrangers()) {
            int start = call.in().position();
            try {
                Result result = budget.withTime(FIRST_TRY)
                        .withDigits(Math.min(budget.digits(), FIRST_TRY_DIGITS))
                        .call(() -> command.execute(call));
                if (result.failure().isEmpty()) {
                    return result;
                }
            } catch (Failure | LimitException tooMuch) {
                call.ifCutShort(Failed::new);
            }
            call.in().moveTo(start);
        }
        return Job.start(budget, () -> command.execute(call)).await();
    }

    private void show(Result result, String line, String place, Budget budget) {
        Optional<Failure> failure = result.failure();
        if (!openScripts.isEmpty() && session.settings().format() == Format.JSON) {
            openScripts.getFirst().add(result);
        } else {
            try {
                // Writing a number that was allowed may take a power that is a little larger.
                budget.withDigits(Budget.MOST_DIGITS).call(() -> output.result(result, session.settings()));
            } catch (RuntimeException | OutOfMemoryError e) {
                failure = failure.or(() -> Optional.of(Failure.from(e)));
            }
        }
        exitCode =
                Math.max(exitCode, failure.map(cause -> cause.kind().exitCode()).orElse(result.refutes() ? 1 : 0));
        if (!(result instanceof Script)) {
            failure.ifPresent(cause -> output.failure(cause, place, line));
        }
    }

    private static boolean isNewerFormat(String line) {
        return line.startsWith(FORMAT_MARK) && !line.strip().equals(FORMAT_MARK + FORMAT);
    }
}
