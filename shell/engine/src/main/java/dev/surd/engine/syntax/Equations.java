package dev.surd.engine.syntax;

import dev.surd.api.number.Fraction;
import dev.surd.engine.numbers.PellSearch.Equation;
import dev.surd.engine.result.Failure;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Pell's equation, with its terms in any order and on either side: x² − 61y² = 1, or 61x² + 1 = y².
 *
 * <pre>
 * side   = term { ("+" | "-") term }
 * term   = factor { ["*"] factor }
 * factor = letter squared | number
 * </pre>
 */
public final class Equations {
    private static final List<String> SQUARES = List.of("²", "^2", "^{2}", "^ 2", "^(2)");
    private static final Pattern D_AND_M = Pattern.compile("(?<d>\\S++) (?<m>-?[1-9]\\d*+)(?i: count ?=[^=]*+)?");

    private final Cursor in;
    private final Scope scope;
    private final int start;
    private final Map<String, Fraction> coefficients = new LinkedHashMap<>();
    private Fraction constant = Fraction.ZERO;

    private Equations(Cursor in, Scope scope) {
        this.in = in;
        this.scope = scope;
        this.start = in.skipSpaces();
    }

    public static Equation read(Cursor in, Scope scope) {
        Equations reader = new Equations(in, scope);
        reader.side(Fraction.ONE);
        if (!in.accept("==")) {
            in.expect("=");
        }
        reader.side(Fraction.ONE.negate());
        return reader.equation();
    }

    /**
     * D alone. In "61 -1" the -1 is more likely m than a subtraction, and in "61 1" it can be nothing else.
     *
     * @param opening what stands before D in the line that a refusal proposes
     */
    public static BigInteger readD(Cursor in, Scope scope, String opening) {
        int start = in.skipSpaces();
        Matcher pair = D_AND_M.matcher(in.tidied(start, Integer.MAX_VALUE));
        if (!pair.matches() || !isD(pair.group("d"), scope)) {
            return Expressions.whole(in, scope, "D", 1);
        }
        String withM = opening + " " + pair.group("d") + " m=" + pair.group("m");
        Fraction sum = Cursor.isDigit(pair.group("m").charAt(0)) ? Fraction.ZERO : Expressions.fraction(in, scope);
        throw sum.isWhole() && sum.signum() > 0
                ? in.ambiguous(start, withM, opening + " " + sum)
                : in.error(start, "the right side of the equation needs its name: write " + withM);
    }

    private static boolean isD(String text, Scope scope) {
        Cursor alone = new Cursor(text);
        try {
            Expressions.whole(alone, scope, "D", 1);
            return alone.atEnd() && !text.endsWith(",");
        } catch (Failure notAlone) {
            return false;
        }
    }

    private void side(Fraction sign) {
        do {
            if (in.peek() == '±') {
                throw in.error(in.position(), "± makes two equations; solve one at a time");
            }
            boolean negative = !in.accept("+") && in.accept("-");
            term(negative ? sign.negate() : sign);
        } while (in.peek() == '+' || in.peek() == '-');
    }

    private void term(Fraction sign) {
        Fraction product = sign;
        String unknown = "";
        do {
            String letter = squaredLetter();
            if (!letter.isEmpty() && !unknown.isEmpty()) {
                throw notPell();
            }
            product = letter.isEmpty() ? product.times(number()) : product;
            unknown += letter;
        } while (in.accept("*") || atSquaredLetter());
        if (unknown.isEmpty()) {
            constant = constant.plus(product);
        } else {
            coefficients.merge(unknown, product, Fraction::plus);
        }
    }

    private Fraction number() {
        int at = in.skipSpaces();
        if (Character.isLetter(in.here()) && !Expressions.atNumber(in, scope)) {
            throw notPell();
        }
        if (Cursor.isDigit(in.here())) {
            Fraction plain = PlaceValue.read(in).value();
            if (atSquaredLetter() || Character.isLetter(in.here())) {
                return plain;
            }
            in.moveTo(at);
        }
        return Arithmetic.rational(in, new Arithmetic(in, scope, Roots.BareWord.ONE_NUMBER).signed(), at);
    }

    /** Takes a single letter and its exponent 2, and gives the letter; or else "". */
    private String squaredLetter() {
        String word = in.peekWord();
        int before = in.position();
        if (word.length() == 1
                && in.accept(word)
                && SQUARES.stream().anyMatch(in::accept)
                && !Cursor.isDigit(in.here())) {
            return word;
        }
        in.moveTo(before);
        return "";
    }

    private boolean atSquaredLetter() {
        int before = in.position();
        boolean next = !squaredLetter().isEmpty();
        in.moveTo(before);
        return next;
    }

    /** Dividing by the coefficient of either square may give the standard form. */
    private Equation equation() {
        List<String> letters = List.copyOf(coefficients.keySet());
        for (int i = 0; i < 2 && letters.size() == 2 && !coefficients.containsValue(Fraction.ZERO); i++) {
            Fraction divisor = coefficient(letters.get(i)).negate();
            Fraction d = coefficient(letters.get(1 - i)).dividedBy(divisor);
            Fraction m = constant.dividedBy(divisor);
            if (d.isWhole() && d.signum() > 0 && m.isWhole() && m.signum() != 0) {
                return new Equation(d.numerator(), m.numerator(), letters.get(i), letters.get(1 - i));
            }
        }
        throw notPell();
    }

    private Fraction coefficient(String letter) {
        return coefficients.getOrDefault(letter, Fraction.ZERO);
    }

    private Failure notPell() {
        return in.error(
                start,
                "the equation must come to x² − Dy² = m, with whole numbers D > 0 and m ≠ 0, as in x^2 - 61y^2 = 1");
    }
}
