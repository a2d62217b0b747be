package dev.surd.engine.syntax;

import dev.surd.api.number.Root;
import dev.surd.engine.notation.Superscripts;
import dev.surd.engine.numbers.Radical;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;

/** What opens a root: {@code sqrt}, {@code cbrt}, {@code √}, {@code ∛}, {@code ⁵√} or {@code \sqrt[5]}. */
record RootSign(int degree, Form form) {
    enum Form {
        WORD,
        SYMBOL,
        TEX
    }

    private static final String CUBE_WORD = "cbrt";

    /** TeX may have put braces around it. */
    static boolean isNext(Cursor in, Scope scope) {
        int before = in.position();
        in.accept("{");
        boolean next = read(in, scope).isPresent();
        in.moveTo(before);
        return next;
    }

    /** Takes the sign that comes next, if one does. */
    static Optional<RootSign> read(Cursor in, Scope scope) {
        int start = in.skipSpaces();
        if (in.acceptKeyword("sqrt")) {
            return Optional.of(new RootSign(2, Form.WORD));
        }
        if (isCubeWord(in.peekWord()) && !scope.variables().containsKey(in.peekWord())) {
            in.moveTo(start + CUBE_WORD.length());
            return Optional.of(new RootSign(3, Form.WORD));
        }
        if (in.acceptTex("sqrt")) {
            return Optional.of(new RootSign(in.accept("[") ? texDegree(in) : 2, Form.TEX));
        }
        String raised = Literals.scriptDigits(in, Superscripts.DIGITS);
        int sign = Radical.SIGNS.indexOf(in.here());
        if (sign < 0 || (sign > 0 && !raised.isEmpty())) {
            in.moveTo(start);
            return Optional.empty();
        }
        in.advance();
        return Optional.of(
                new RootSign(raised.isEmpty() ? sign + 2 : degree(in, start, PlaceValue.whole(raised)), Form.SYMBOL));
    }

    /** The word alone, or run into its number as in cbrt100. */
    private static boolean isCubeWord(String word) {
        return word.toLowerCase(Locale.ROOT).startsWith(CUBE_WORD)
                && (word.length() == CUBE_WORD.length() || Cursor.isDigit(word.charAt(CUBE_WORD.length())));
    }

    private static int texDegree(Cursor in) {
        boolean braced = in.accept("{");
        int start = in.skipSpaces();
        int degree = degree(in, start, PlaceValue.whole(PlaceValue.digits(in)));
        if (braced) {
            in.expect("}");
        }
        in.expect("]");
        return degree;
    }

    /** A degree that was typed at an index. */
    static int degree(Cursor in, int index, BigInteger degree) {
        if (degree.compareTo(BigInteger.TWO) < 0 || degree.compareTo(BigInteger.valueOf(Root.MOST_DEGREE)) > 0) {
            throw in.error(index, "the degree of a root must be from 2 to " + Root.MOST_DEGREE);
        }
        return degree.intValue();
    }

    /** This root of a text, written so that it is plain where the root ends. */
    String around(String radicand) {
        return degree <= 3
                ? (degree == 2 ? "sqrt" : CUBE_WORD) + "(" + radicand + ")"
                : "(" + radicand + ")^(1/" + degree + ")";
    }
}
