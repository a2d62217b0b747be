package dev.surd.engine.syntax;

import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import dev.surd.engine.notation.Superscripts;
import dev.surd.engine.result.Failure;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * Reads and evaluates arithmetic, exactly.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = { "+" | "-" } power
 * power   = primary [ "^" signed | superscript ]
 * primary = literal | name | "(" sum ")" | root
 * </pre>
 */
public final class Expressions {
    /** How much of what follows it a {@code sqrt} without brackets takes. */
    enum BareSqrt {
        /** All of it, as in a claim. */
        WHOLE,
        /** One number; anything more is refused as ambiguous. */
        ONE_NUMBER
    }

    private final Cursor in;
    private final Scope scope;
    private final BareSqrt bareSqrt;
    private int depth;
    private int roots;

    /** The latest number that was a sum without plus signs, such as 591 1/8. */
    private Optional<LooseSum> loose = Optional.empty();

    /** Whether the sum last completed had a + or a - of its own. */
    private boolean hadSeveralTerms;

    Expressions(Cursor in, Scope scope, BareSqrt bareSqrt) {
        this.in = in;
        this.scope = scope;
        this.bareSqrt = bareSqrt;
    }

    /** A fraction, or a number (a + b√c)/d. */
    public static Quadratic quadratic(Cursor in, Scope scope) {
        return new Expressions(in, scope, BareSqrt.ONE_NUMBER).sum();
    }

    /** A fraction. */
    public static Fraction fraction(Cursor in, Scope scope) {
        Expressions reader = new Expressions(in, scope, BareSqrt.ONE_NUMBER);
        int start = in.skipSpaces();
        return reader.rational(reader.sum(), start);
    }

    /** The root of a fraction. */
    public static Root radicand(Cursor in, Scope scope) {
        Expressions reader = new Expressions(in, scope, BareSqrt.ONE_NUMBER);
        int start = in.skipSpaces();
        return reader.rootOf(reader.sum(), start);
    }

    /** A whole number that is at least {@code least}; {@code what} names it in a message. */
    public static BigInteger whole(Cursor in, Scope scope, String what, long least) {
        int start = in.skipSpaces();
        Fraction value = fraction(in, scope);
        if (!value.isWhole() || value.compareTo(Fraction.of(least)) < 0) {
            throw in.error(start, what + " takes a whole number of at least " + least);
        }
        return value.numerator();
    }

    /** How many root signs have been read. */
    int roots() {
        return roots;
    }

    Fraction rational(Quadratic value, int start) {
        return value.toFraction()
                .orElseThrow(() -> in.error(start, "a fraction is needed here, and this is irrational")
                        .with(Failure.Remedy.FRACTION));
    }

    Quadratic sum() {
        Quadratic sum = product();
        for (boolean several = false; ; several = true) {
            int at = in.skipSpaces();
            if (in.accept("+")) {
                sum = apply(at, Quadratic::plus, sum, product());
            } else if (in.accept("-")) {
                sum = apply(at, Quadratic::minus, sum, product());
            } else {
                hadSeveralTerms = several;
                return sum;
            }
        }
    }

    private Quadratic product() {
        int start = in.skipSpaces();
        Quadratic product = signed();
        boolean divided = false;
        while (true) {
            boolean touchesRoot = Cursor.isDigit(in.at(in.position() - 1)) && in.here() != ' ' && atRoot();

            int at = in.skipSpaces();
            if (in.accept("*") || in.acceptTex("cdot", "times")) {
                product = apply(at, Quadratic::times, product, signed());
                divided = false;
            } else if (in.accept("/")) {
                refuseOperatorOnLoose(at, at);
                Quadratic divisor = signed();
                refuseLooseOperand(start, at);
                product = apply(at, (a, b) -> a.times(b.reciprocal()), product, divisor);
                divided = true;
            } else if (touchesRoot) {
                product = apply(at, Quadratic::times, product, signed());
                if (divided) {
                    String left = in.quote(start, at);
                    String root = in.quoteFrom(at);
                    throw in.ambiguous(
                            start, "(" + left + ")*" + root, left.replaceFirst("/([^/]*)$", "/($1*") + root + ")");
                }
            } else if (in.peek() == '(' || atRoot()) {
                throw in.error(at, "an operator is missing here; to multiply, write *");
            } else {
                return product;
            }
        }
    }

    private Quadratic signed() {
        boolean negative = false;
        for (char sign = in.peek(); sign == '-' || sign == '+'; sign = in.peek()) {
            negative ^= sign == '-';
            in.advance();
        }
        Quadratic value = power();
        return negative ? value.negate() : value;
    }

    private Quadratic power() {
        int start = in.skipSpaces();
        Quadratic base = primary();
        int end = in.position();
        int at = in.skipSpaces();
        boolean superscript = in.here() == '⁻' || Superscripts.DIGITS.indexOf(in.here()) >= 0;
        if (!superscript && in.here() != '^') {
            in.moveTo(end);
            return base;
        }
        refuseOperatorOnLoose(end, at);
        Fraction exponent;
        if (superscript) {
            boolean negative = in.accept("⁻");
            String digits = Literals.scriptDigits(in, Superscripts.DIGITS);
            if (digits.isEmpty()) {
                throw in.expected("an exponent");
            }
            exponent = Fraction.of(negative ? Numerals.whole(digits).negate() : Numerals.whole(digits));
        } else {
            in.advance();
            exponent = rational(nested(this::signed), at + 1);
            refuseLooseOperand(start, at);
        }
        if (!exponent.isWhole()) {
            throw in.error(at, "an exponent must be a whole number; for a root, write sqrt");
        }
        return apply(at, (x, unused) -> x.pow(bounded(exponent.numerator())), base, base);
    }

    /** Any base but 0 and ±1 passes the size limit long before this; those need only the sign and the parity. */
    private static int bounded(BigInteger exponent) {
        return exponent.bitLength() < Integer.SIZE - 1
                ? exponent.intValue()
                : exponent.signum() * (Integer.MAX_VALUE - (exponent.testBit(0) ? 0 : 1));
    }

    private Quadratic primary() {
        int start = in.skipSpaces();
        Optional<Literals.Literal> literal = Literals.read(in);
        if (literal.isPresent()) {
            loose = literal.get().loose();
            return Quadratic.of(literal.get().value());
        }
        if (in.acceptTex(Literals.TEX_FRACTIONS)) {
            return apply(start, (a, b) -> a.times(b.reciprocal()), texArgument(), texArgument());
        }
        if (atBracket()) {
            return bracketed();
        }
        return atRoot() ? nested(() -> root(start)) : Quadratic.of(named(start));
    }

    private boolean atBracket() {
        int before = in.position();
        boolean bracket = in.peek() == '(' || in.peek() == '{' || in.acceptTex("left");
        in.moveTo(before);
        return bracket;
    }

    private Quadratic bracketed() {
        in.acceptTex("left");
        boolean brace = in.accept("{");
        if (!brace) {
            in.expect("(");
        }
        Quadratic value = nested(this::sum);
        in.acceptTex("right");
        in.expect(brace ? "}" : ")");
        return value;
    }

    private Quadratic texArgument() {
        if (Cursor.isDigit(in.peek())) {
            in.advance();
            return Quadratic.of(Fraction.of(in.at(in.position() - 1) - '0'));
        }
        if (in.peek() != '{') {
            throw in.expected("\"{\"");
        }
        return bracketed();
    }

    private boolean atRoot() {
        int before = in.position();
        boolean root = in.accept("√") || in.acceptTex("sqrt") || in.acceptKeyword("sqrt");
        in.moveTo(before);
        return root;
    }

    private Quadratic root(int start) {
        roots++;
        boolean word = in.acceptKeyword("sqrt");
        if (!word && !in.accept("√")) {
            in.acceptTex("sqrt");
        }
        if (atBracket() && (!word || in.here() != ' ')) {
            return Quadratic.of(rootOf(bracketed(), start));
        }
        return Quadratic.of(word && bareSqrt == BareSqrt.WHOLE ? rootOfAll(start) : rootOfOne(start));
    }

    private Root rootOfAll(int start) {
        int operand = in.skipSpaces();
        int bracketEnd = in.afterBracket(operand);
        Quadratic radicand = sum();
        // Past a bracket, * and / make a second reading that is a root too, unless a sum follows.
        if (bracketEnd > operand && !hadSeveralTerms && "*/".indexOf(in.nextAfter(bracketEnd)) >= 0) {
            throw ambiguousRoot(start, operand, bracketEnd);
        }
        return rootOf(radicand, operand);
    }

    private Root rootOfOne(int start) {
        int operand = in.skipSpaces();
        Quadratic radicand = signed();
        int end = in.position();
        char next = in.nextAfter(end);
        if ("+-*/".indexOf(next) >= 0) {
            in.accept(String.valueOf(next));
            product();
            throw ambiguousRoot(start, operand, end);
        }
        return rootOf(radicand, operand);
    }

    /** The root may cover only what lies between the two indexes, or all that has been read. */
    private Failure ambiguousRoot(int start, int operand, int firstEnd) {
        String first = in.quote(operand, firstEnd);
        String inner = first.startsWith("(") && first.endsWith(")") ? first.substring(1, first.length() - 1) : first;
        String rest = in.quoteFrom(firstEnd);
        return in.ambiguous(
                start, "sqrt(" + inner + ")" + rest, "sqrt(" + (inner.matches("[^-+]*") ? inner : first) + rest + ")");
    }

    private Root rootOf(Quadratic value, int start) {
        Fraction radicand = rational(value, start);
        if (radicand.signum() < 0) {
            throw in.error(start, "a negative number has no square root");
        }
        return Root.of(radicand);
    }

    private Fraction named(int start) {
        String word = in.peekWord();
        if (in.acceptKeyword("ans")) {
            Enclosure ans = scope.ansAt(start);
            if (in.accept(".") && in.acceptKeyword("lower")) {
                return ans.lower();
            }
            if (in.at(in.position() - 1) == '.' && in.acceptKeyword("upper")) {
                return ans.upper();
            }
            throw in.error(start, "ans is an enclosure; its ends are ans.lower and ans.upper");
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

    /** Refuses 591 1/8^2 and 1 1/2/3, where the operator at an index follows an operand that ended at another. */
    private void refuseOperatorOnLoose(int operandEnd, int operator) {
        Optional<LooseSum> operand = loose.filter(sum -> sum.end() == operandEnd);
        if (operand.isPresent()) {
            in.moveTo("/^".indexOf(in.at(operator)) >= 0 ? operator + 1 : operator);
            in.accept("⁻");
            if (Literals.scriptDigits(in, Superscripts.DIGITS).isEmpty()) {
                nested(this::signed);
            }
            throw operand.get().beforeOperator(in, operator);
        }
    }

    /** Refuses (2+3)/591 1/8 and 2^3 1/2, just read from an index, with the operator at another. */
    private void refuseLooseOperand(int start, int operator) {
        Optional<LooseSum> operand = loose.filter(sum -> sum.start() > operator && sum.end() == in.position());
        if (operand.isPresent()) {
            throw operand.get().afterOperator(in, start);
        }
    }

    private Quadratic nested(Supplier<Quadratic> inner) {
        if (++depth > Nesting.MOST) {
            throw Nesting.tooDeep("brackets, roots and powers").at(in.position());
        }
        Budget.checkpoint();
        Quadratic value = inner.get();
        depth--;
        return value;
    }

    private Quadratic apply(int at, BinaryOperator<Quadratic> operation, Quadratic a, Quadratic b) {
        try {
            Budget.checkpoint();
            return operation.apply(a, b);
        } catch (ArithmeticException e) {
            throw in.error(at, String.valueOf(e.getMessage()));
        } catch (LimitException e) {
            throw Failure.from(e).at(at);
        }
    }
}
