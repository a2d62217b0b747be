package dev.surd.engine.corpus;

import dev.surd.api.number.Fraction;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.Scope;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A cell that should hold a number, and may hold what a spreadsheet made of one. */
final class NumberCell {
    private static final String MONTH = "\\p{L}{3,9}\\.?";

    /** 3/2/2024, 2024-03-02, 02.03.24, 2-Mar, 02. Mrz and Mar-02. Some of them would pass for arithmetic. */
    private static final Pattern DATE = Pattern.compile(
            String.join(
                    "|",
                    "(\\d{1,2}([/.-])\\d{1,2}\\2(\\d\\d){1,2}|\\d{4}([/.-])\\d{1,2}\\4\\d{1,2})([ T]\\d.*)?",
                    "\\d{1,2}[-./] ?" + MONTH + "([-./ ] ?\\d{2,4})?",
                    "\\d{1,2} " + MONTH + " \\d{4}",
                    "(?i)(jan|feb|m[aäe]r|mrz|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\\p{L}*\\.?[-./ ]\\d{1,4}(, \\d{4})?"));

    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(\\d+|[1-9]\\d{0,2}([. \u202f]\\d{3})+),\\d+([eE][-+]?\\d+)?");
    private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private NumberCell() {}

    /** Among decimal commas 1.732 may be 1732; {@code isLargeEnough} says whether the smaller reading must be the one meant. */
    static Fraction read(String column, String cell, boolean decimalCommas, Predicate<Fraction> isLargeEnough) {
        String text = cell.startsWith("'") ? cell.substring(1) : cell;
        String quoted = "the " + column + " \"" + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + "\"";
        if (text.isEmpty()) {
            throw Failure.input("the " + column + " is missing");
        }
        if (text.length() < 60 && DATE.matcher(text).matches()) {
            throw Failure.input(quoted
                    + " is a date: a spreadsheet has changed a fraction. Format the column as text, and type it again");
        }
        if (decimalCommas
                && POINT_OR_THOUSANDS.matcher(text).matches()
                && !isLargeEnough.test(Fraction.parse(text.replace(".", "") + "/1000"))) {
            throw Failure.input(quoted + " has two readings in a file with semicolons: write " + text.replace('.', ',')
                    + " or " + text.replace(".", ""));
        }
        if (decimalCommas && text.length() < 1000 && DECIMAL_COMMA.matcher(text).matches()) {
            text = text.replaceAll("[. \u202f]", "").replace(',', '.');
        }
        if (text.contains("#")) {
            throw Failure.input(quoted + " is not a number");
        }
        Fraction number;
        try {
            Cursor in = new Cursor(text);
            number = Expressions.fraction(in, Scope.EMPTY);
            in.expectEnd();
        } catch (Failure e) {
            throw Failure.input(quoted
                    + (e.getMessage().startsWith("nothing is named")
                            ? " is not a number"
                            : " cannot be read: " + e.getMessage()));
        }
        if (number.signum() < 0) {
            throw Failure.input(quoted + " is negative");
        }
        return number;
    }
}
