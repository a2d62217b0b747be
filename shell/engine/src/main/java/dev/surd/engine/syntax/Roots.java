package dev.surd.engine.syntax;

import dev.surd.engine.numbers.Real;
import dev.surd.engine.result.Failure;

/** Decides how much of what follows a root's sign lies under it, and refuses where print and speech would differ. */
final class Roots {
    /** How much of what follows it a {@code sqrt} without brackets takes. */
    enum BareWord {
        /** All of it, as in a claim. */
        WHOLE,
        /** One number; anything more is refused as ambiguous. */
        ONE_NUMBER
    }

    private final Cursor in;
    private final Readings readings;
    private final Arithmetic arithmetic;
    private final RootSign sign;
    private final int start;

    /** The sign, which began at an index, has just been read. */
    Roots(Readings readings, Arithmetic arithmetic, RootSign sign, int start) {
        this.in = readings.in();
        this.readings = readings;
        this.arithmetic = arithmetic;
        this.sign = sign;
        this.start = start;
    }

    Real read(BareWord bareWord) {
        boolean word = sign.form() == RootSign.Form.WORD;
        boolean spaced = in.here() == ' ';
        int operand = in.skipSpaces();
        if (arithmetic.atBracket() && !(word && spaced)) {
            return arithmetic.root(arithmetic.bracketed(), sign.degree(), start);
        }
        Real radicand = word && bareWord == BareWord.WHOLE ? all(operand) : oneNumber(operand);
        return arithmetic.root(radicand, sign.degree(), operand);
    }

    private Real all(int operand) {
        int bracketEnd = in.afterBracket(operand);
        Real radicand = arithmetic.sum();
        // Past a bracket, * and / make a second reading that is a root too, unless a sum follows.
        if (bracketEnd > operand && !arithmetic.hadSeveralTerms() && "*/".indexOf(in.nextAfter(bracketEnd)) >= 0) {
            throw ambiguous(operand, bracketEnd);
        }
        return radicand;
    }

    private Real oneNumber(int operand) {
        Real radicand = arithmetic.signed();
        int end = in.position();
        if (isUnclear(end == operand + 1)) {
            in.advance();
            arithmetic.product();
            throw ambiguous(operand, end);
        }
        in.moveTo(end);
        return radicand;
    }

    /**
     * Whether the operator that comes next might be meant to lie under the root. In print √5 − 1 and √3 × 2 are clear,
     * and so are TeX's \sqrt3/2 and \sqrt 12\,/5, but √3/2 is written for both of its readings.
     */
    private boolean isUnclear(boolean afterOneDigit) {
        int end = in.position();
        int operator = in.skipSpaces();
        if ("+-*/".indexOf(in.here()) < 0
                || (sign.form() == RootSign.Form.TEX && afterOneDigit)
                || Source.hasTex(in.typed().substring(end, operator + 1))) {
            return false;
        }
        boolean printed = sign.form() != RootSign.Form.WORD;
        return switch (in.here()) {
            case '*' -> !(printed && in.typed().charAt(operator) != '*') && !beforeRoot(operator);
            case '/' -> !beforeRoot(operator);
            default -> !printed;
        };
    }

    /** Nobody means a root within a root by √2*√3 or √6/√2. */
    private boolean beforeRoot(int operator) {
        in.moveTo(operator + 1);
        boolean root = arithmetic.atRoot();
        in.moveTo(operator);
        return root;
    }

    /** The root may cover only what lies between the two indexes, or all that has been read. */
    private Failure ambiguous(int operand, int firstEnd) {
        String first = in.quote(operand, firstEnd);
        String inner = in.afterBracket(operand) == firstEnd ? in.quote(operand + 1, firstEnd - 1) : first;
        String rest = in.quoteFrom(firstEnd);
        return readings.refuse(
                start, sign.around(inner) + rest, sign.around((inner.matches("[^-+]*") ? inner : first) + rest));
    }
}
