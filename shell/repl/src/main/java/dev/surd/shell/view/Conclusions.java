package dev.surd.shell.view;

import dev.surd.api.number.Fraction;
import dev.surd.engine.explain.NearMiss;
import dev.surd.engine.notation.Superscripts;
import dev.surd.engine.result.Conclusion;
import dev.surd.engine.result.Explanation;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How odds, and what they lead to, are put in words. */
public final class Conclusions {
    /** Odds below this are not worth a mention beside "rounding will do". */
    private static final BigDecimal WORTH_A_MENTION = BigDecimal.valueOf(3);

    private static final int LONGEST_IN_FULL = 6;

    private static final Pattern LONG_NUMBER = Pattern.compile("([\\d,]{20})[\\d,]{21,}([\\d,]{20})");

    private Conclusions() {}

    static Fields data(Conclusion conclusion) {
        return new Fields()
                .put("methods", conclusion.methods())
                .put("odds", data(conclusion.odds()))
                .put("habit", conclusion.habit().orElse("no one way of rounding"));
    }

    /** As in 3.9e15. */
    static String data(BigDecimal odds) {
        return mantissa(odds) + "e" + exponent(odds);
    }

    static Fields data(Explanation.Found found) {
        BigDecimal odds = found.odds().max(BigDecimal.ONE);
        return new Fields()
                .put("strategy", found.strategy().text())
                .put("methods", found.strategy().methods())
                .put("ends", found.ends())
                .put("choices", found.strategy().choices())
                .put("labour", found.labour())
                .put(
                        "chance",
                        Fraction.of(BigInteger.TEN, odds.movePointRight(1).toBigInteger()))
                .put("odds", data(found.odds()))
                .put("anachronism", found.anachronism());
    }

    static Fields data(NearMiss miss) {
        return new Fields()
                .put("strategy", miss.strategy().text())
                .put("value", miss.value())
                .put("claimed", miss.claimed())
                .put("one_digit", miss.oneDigit())
                .put("difference", miss.difference());
    }

    /** "20 to 1", "3.9·10¹⁵ to 1" or "1 to 450". */
    public static String odds(BigDecimal odds) {
        if (odds.signum() == 0) {
            return "0";
        }
        return odds.compareTo(BigDecimal.ONE) >= 0
                ? number(odds) + " to 1"
                : "1 to " + number(BigDecimal.ONE.divide(odds, new MathContext(2, RoundingMode.UP)));
    }

    private static String number(BigDecimal number) {
        return exponent(number) < LONGEST_IN_FULL
                ? number.stripTrailingZeros().toPlainString()
                : mantissa(number) + "·10" + Superscripts.of(exponent(number));
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static String mantissa(BigDecimal number) {
        return number.scaleByPowerOfTen(-exponent(number))
                .setScale(1, RoundingMode.DOWN)
                .toPlainString();
    }

    /** The verdict on so many values, in a sentence. {@code tooEarly} methods are marked. */
    static String sentence(Conclusion conclusion, int values, Predicate<String> tooEarly) {
        String odds = odds(conclusion.odds());
        if (!conclusion.methods().isEmpty()) {
            List<String> names = conclusion.methods().stream()
                    .map(method -> tooEarly.test(method) ? method + "†" : method)
                    .toList();
            return (values == 1 ? "The value points to " : "The " + values + " values point to ") + either(names)
                    + ", at odds of " + odds + " against rounding alone.";
        }
        String weak = conclusion.odds().compareTo(WORTH_A_MENTION) < 0
                ? ""
                : "; the odds for a method, " + odds + ", fall short of 100 to 1";
        return conclusion
                        .habit()
                        .map(habit -> "Rounding will do: " + habit)
                        .orElse(
                                values == 1
                                        ? "The value points to no method, nor is it the root rounded in a usual way"
                                        : "The values point to no method, and follow no one way of rounding")
                + weak + ".";
    }

    private static String either(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }

    /** A strategy, marked if it is too early. */
    static Line strategy(Explanation.Found found) {
        return Line.of("{}{}", Line.code(shortened(found.strategy().text())), found.anachronism() ? "†" : "");
    }

    /** The text without the middle of any very long number. */
    static String shortened(String text) {
        return LONG_NUMBER.matcher(text).replaceAll("$1…$2");
    }

    /** Warns of the user's own rules among these methods. */
    static void fitted(Stream<String> methods, Set<String> rules, Document document) {
        List<String> own = methods.filter(rules::contains).distinct().toList();
        if (!own.isEmpty()) {
            document.paragraph(
                    "If the rule {} was made after seeing these values, it has been fitted to them, and its odds are no evidence. Try it on values that you have not seen.",
                    either(own));
        }
    }
}
