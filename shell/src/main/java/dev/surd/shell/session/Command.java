package dev.surd.shell.session;

import dev.surd.shell.result.Result;

/** One command of the language. Its name, its help and its completions all come from here. */
public interface Command {
    String name();

    Help help();

    /** Reads the rest of the line and does the work. It never prints. */
    Result execute(Call call);

    /** Whether the time limit covers the whole command. One that says no limits each of its own parts. */
    default boolean isTimedAsAWhole() {
        return true;
    }

    /** Whether a try that fails leaves no mark, and limits change nothing in one that succeeds. */
    default boolean canBeRetried() {
        return false;
    }

    /** Whether {@code save} should write it. */
    default boolean isReplayable() {
        return true;
    }
}
