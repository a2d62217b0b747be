package dev.surd.shell.session;

import dev.surd.shell.failure.Suggestion;
import dev.surd.shell.syntax.Cursor;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The commands by name, and which of them a line calls for. */
public final class Commands {
    private final Map<String, Command> byName = new LinkedHashMap<>();
    private final Command forNumber;
    private final Command forRoot;

    /** A line that starts with a number goes to {@code forNumber}, and one that starts with √ to {@code forRoot}. */
    public Commands(List<Command> commands, Command forNumber, Command forRoot) {
        for (Command command : commands) {
            byName.put(command.name(), command);
        }
        this.forNumber = forNumber;
        this.forRoot = forRoot;
    }

    public Map<String, Command> byName() {
        return Collections.unmodifiableMap(byName);
    }

    /** Finds the command, and moves past its name. */
    public Command select(Cursor in, Session session) {
        int start = in.skipSpaces();
        String word = in.peekWord();
        Command named = byName.getOrDefault(in.peekName(), byName.get(word.toLowerCase(Locale.ROOT)));
        if (named != null) {
            in.moveTo(start + named.name().length());
            return named;
        }
        if (in.accept("√") || in.accept("\\sqrt")) {
            in.moveTo(start);
            return forRoot;
        }
        if (word.isEmpty()
                || word.equalsIgnoreCase("ans")
                || session.scope().variables().containsKey(word)) {
            return forNumber;
        }
        String name = in.peekName();
        boolean strategy = session.isStrategy(name);
        throw in.error(
                start,
                strategy
                        ? name + " is not a command but a strategy; try \"" + forRoot.name() + " 3 by " + name + "\""
                        : "there is no command \"" + name + "\""
                                + Suggestion.forName(name, byName.keySet(), "; \"help\" lists them"));
    }
}
