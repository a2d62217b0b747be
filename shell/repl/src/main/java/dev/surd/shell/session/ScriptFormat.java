package dev.surd.shell.session;

import dev.surd.engine.result.Failure;

/** The comment by which a saved script is known. */
public final class ScriptFormat {
    private static final String UP_TO_NUMBER = "# Surd script, format ";
    private static final int NUMBER = 1;

    public static final String MARK = UP_TO_NUMBER + NUMBER;

    private ScriptFormat() {}

    public static boolean isMark(String line) {
        return line.stripTrailing().equals(MARK);
    }

    public static boolean isNewer(String line) {
        return line.startsWith(UP_TO_NUMBER) && !isMark(line);
    }

    static Failure tooNew() {
        return Failure.input("this script was saved by a newer Surd; this one reads format " + NUMBER);
    }
}
