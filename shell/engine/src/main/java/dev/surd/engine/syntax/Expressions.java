package dev.surd.engine.syntax;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import java.math.BigInteger;
import java.util.Optional;

/** Reads a number of the kind that is due. {@link Arithmetic} has the grammar. */
public final class Expressions {
    private Expressions() {}

    /** A fraction, or a number (a + b√c)/d. */
    public static Quadratic quadratic(Cursor in, Scope scope) {
        return reader(in, scope).sum().toQuadratic().orElseThrow(() -> in.error(0, "expected a square root"));
    }

    /** A fraction. */
    public static Fraction fraction(Cursor in, Scope scope) {
        Arithmetic reader = reader(in, scope);
        int start = in.skipSpaces();
        return reader.rational(reader.sum(), start);
    }

    /** The square root of a fraction. */
    public static Root radicand(Cursor in, Scope scope) {
        return radicand(in, scope, 2);
    }

    /** A root of a fraction that is not negative. */
    public static Root radicand(Cursor in, Scope scope, int degree) {
        int start = in.skipSpaces();
        Fraction radicand = fraction(in, scope);
        try {
            return Root.of(radicand, degree);
        } catch (ArithmeticException e) {
            throw in.error(start, String.valueOf(e.getMessage()));
        }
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

    /** One unsigned number, if one comes next, for another grammar. A letter may touch it, and 1/3 is a division. */
    public static Optional<Fraction> literal(Cursor in) {
        return Literals.read(in).map(Literals.Literal::value);
    }

    /** Whether the sign or the word of a root comes next. */
    public static boolean atRoot(Cursor in, Scope scope) {
        return RootSign.isNext(in, scope);
    }

    private static Arithmetic reader(Cursor in, Scope scope) {
        return new Arithmetic(in, scope, Roots.BareWord.ONE_NUMBER);
    }
}
