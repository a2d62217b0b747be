package dev.surd.shell.session;

import java.util.List;

/** What commands may ask of the place where lines are typed. */
public interface Prompt {
    /** The lines entered, oldest first. */
    List<String> history();

    void clearScreen();
}
