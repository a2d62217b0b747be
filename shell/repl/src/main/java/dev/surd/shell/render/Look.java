package dev.surd.shell.render;

import dev.surd.engine.notation.Notation;

/** How results are to look to a reader. */
public record Look(Notation notation, int width, boolean colour) {
    /** The longest number that is ever shown to a reader whole, unless the number itself was asked for. */
    static final int LONGEST_NUMBER = 60;
}
