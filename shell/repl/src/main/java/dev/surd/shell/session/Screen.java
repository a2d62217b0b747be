package dev.surd.shell.session;

import java.util.function.IntSupplier;

/** What is known of where the output goes. */
public record Screen(boolean outIsTerminal, boolean errIsTerminal, boolean colour, boolean braille, IntSupplier width) {
    public static final int DEFAULT_WIDTH = 80;

    private static final int NARROWEST = 40;

    /** A file or a pipe. */
    public static Screen plain(int width) {
        return new Screen(false, false, false, false, () -> width);
    }

    int columns() {
        int columns = width.getAsInt();
        return columns <= 0 ? DEFAULT_WIDTH : Math.max(columns, NARROWEST);
    }
}
