package dev.surd.engine.syntax;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.engine.result.Failure;
import java.util.Locale;

/** Reads a name that stands for a fraction. */
final class Names {
    private Names() {}

    static Fraction read(Cursor in, Scope scope) {
        int start = in.skipSpaces();
        String word = in.peekWord();
        if (in.acceptKeyword("ans")) {
            return partOfAns(in, scope, start);
        }
        if (word.isEmpty() || Scope.KEYWORDS.contains(word.toLowerCase(Locale.ROOT))) {
            throw in.expected("a number");
        }
        Fraction value = scope.variables().get(word);
        if (value == null) {
            throw in.peekOption().isEmpty()
                    ? Suggestion.added(
                            in.error(start, "nothing is named \"" + word + "\""),
                            word,
                            scope.variables().keySet(),
                            Failure.Remedy.KNOWN_NUMBER)
                    : in.expected("a number");
        }
        in.moveTo(start + word.length());
        return value;
    }

    private static Fraction partOfAns(Cursor in, Scope scope, int start) {
        Enclosure ans = scope.ansAt(start);
        if (in.accept(".")) {
            if (in.acceptKeyword("lower")) {
                return ans.lower();
            }
            if (in.acceptKeyword("upper")) {
                return ans.upper();
            }
        }
        throw in.error(start, "ans is an enclosure; its ends are ans.lower and ans.upper");
    }
}
