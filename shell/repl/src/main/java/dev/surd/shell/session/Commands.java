package dev.surd.shell.session;

import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.Signs;
import dev.surd.engine.syntax.Suggestion;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The commands by name, and which of them a line calls for. */
public final class Commands {
    private static final String FOR_CLAIM = "check";

    /** These commands also write numbers, and so may open a claim. */
    private static final Set<String> NUMBER_WORDS = Set.of("sqrt", "cbrt", "pi");

    /** Scripts older than these commands may have given their names to numbers, so such a name wins. */
    private static final Set<String> YIELDING = Set.of("cbrt", "root", "rule", "report", "history", "clear");

    private final Map<String, Command> byName = new LinkedHashMap<>();
    private final String forNumber;
    private final String forRoot;

    /** A line that starts with a number goes to {@code forNumber}, and one that starts with √ to {@code forRoot}, unless it is a claim. */
    public Commands(String forNumber, String forRoot) {
        this.forNumber = forNumber;
        this.forRoot = forRoot;
    }

    public Commands add(String name, Command command) {
        byName.put(name, command);
        return this;
    }

    public Command named(String name) {
        return Objects.requireNonNull(byName.get(name));
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** The name of the command that a line calls for. It moves past that name, if it is written. */
    public String select(Cursor in, Session session) {
        int before = in.position();
        int start = in.skipSpaces();
        String word = in.peekWord();
        String named = byName.containsKey(in.peekName()) ? in.peekName() : word.toLowerCase(Locale.ROOT);
        boolean root = false;
        if (byName.containsKey(named)) {
            boolean claim = NUMBER_WORDS.contains(named) && Signs.relate(in, session.scope());
            in.moveTo(start + named.length());
            if (!claim && !standsForNumber(word, in, session)) {
                in.moveTo(start + named.length());
                return named;
            }
        } else {
            root = Expressions.atRoot(in, session.scope());
            if (!root && !Expressions.atNumber(in, session.scope())) {
                throw unknown(in, session);
            }
        }
        in.moveTo(before);
        return Signs.relate(in, session.scope()) ? FOR_CLAIM : root && !Signs.offsetRoot(in) ? forRoot : forNumber;
    }

    /** Whether a command's name, just read, is the start of some arithmetic. */
    private static boolean standsForNumber(String word, Cursor in, Session session) {
        if (YIELDING.contains(word.toLowerCase(Locale.ROOT))
                && session.scope().variables().containsKey(word)) {
            return in.atEnd() || Signs.operatorIsNext(in) || Signs.relationIsNext(in);
        }
        return word.equalsIgnoreCase("pi") && Signs.operatorIsNext(in) && !in.accept("--");
    }

    private Failure unknown(Cursor in, Session session) {
        int start = in.skipSpaces();
        String name = in.peekName();
        if (session.vocabulary().has(name)) {
            return in.error(
                    start, name + " is not a command but a strategy; try \"" + forRoot + " 3 by " + name + "\"");
        }
        if (!in.peekOption().isEmpty()) {
            return in.error(start, "nothing is named \"" + in.peekWord() + "\"").with(Failure.Remedy.KNOWN_NUMBER);
        }
        return in.error(
                start,
                "there is no command \"" + name + "\""
                        + Suggestion.forName(name, byName.keySet(), "; \"help\" lists them"));
    }
}
