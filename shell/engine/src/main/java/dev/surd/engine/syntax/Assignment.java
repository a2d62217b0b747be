package dev.surd.engine.syntax;

import dev.surd.api.number.Fraction;
import java.util.Locale;

/** {@code NAME = NUMBER}. */
public record Assignment(String name, Fraction value) {
    /** Reads one that runs to the end of the line. */
    public static Assignment read(Cursor in, Scope scope) {
        String name = in.peekWord();
        if (name.isEmpty()) {
            throw in.expected("a name");
        }
        if (Scope.KEYWORDS.contains(name.toLowerCase(Locale.ROOT))) {
            throw in.error(in.position(), "\"" + name + "\" is a keyword of the language, and cannot be a name");
        }
        in.acceptKeyword(name);
        in.expect("=");
        Fraction value = Expressions.fraction(in, scope);
        in.expectEnd();
        return new Assignment(name, value);
    }
}
