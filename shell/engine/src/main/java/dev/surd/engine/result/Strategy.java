package dev.surd.engine.result;

import java.util.List;

/** Methods composed, as in {@code A steps=2 then B}. */
public interface Strategy {
    /** The text, which reads back as this strategy. */
    String text();

    /** The id of each stage's method, in order. */
    List<String> methods();

    /** What it assumes: each option that is not a stop, each {@code then} and each {@code and}. */
    int choices();
}
