package dev.surd.shell.session;

/** What a line is to the inquiry, and so what {@code save} and {@code report} make of it. */
public enum Role {
    /** Saved, and reported with its result. */
    STEP,
    /** Saved, and reported without its result, which only repeats it. */
    SETTING,
    /** A comment or a blank line: saved, and reported as prose. */
    REMARK,
    /** Saved, but of no use to a report's reader, as {@code export} is. */
    ASIDE,
    /** Neither saved nor reported, as {@code quit} is. */
    CONTROL
}
