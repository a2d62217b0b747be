package dev.surd.shell.render;

import dev.surd.engine.notation.Notation;

/** How results are to look to a reader. Without {@code braille}, charts are drawn in ASCII. */
public record Look(Notation notation, int width, boolean colour, boolean braille) {
    /** The longest number that is ever shown to a reader whole, unless the number itself was asked for. */
    static final int LONGEST_NUMBER = 60;

    public Look(Notation notation, int width, boolean colour) {
        this(notation, width, colour, false);
    }
}
