package dev.surd.engine.syntax;

import static dev.surd.engine.syntax.Tidy.FILL;
import static dev.surd.engine.syntax.Tidy.THIN;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of {@link Tidy} that knows TeX. It leaves \frac, \sqrt and the braces that group. */
final class Tex {
    private static final Pattern COMMAND =
            Pattern.compile("\\\\(?:(?:begin|end) ?\\{[a-z]++\\*?}|(?:left|right)\\.|([a-zA-Z]++|.))");
    private static final Pattern RAISED_MARK = Pattern.compile("\\^ *+(?:([°']) *+|\\{ *+(°|'(?: *+'){0,2}) *+})");
    private static final Pattern TIGHT_COMMA = Pattern.compile("(?<=\\d)(?:\\{[,.;]}|,\\\\!)(?=\\d)");

    /** A bar marks a period only among places or terms: over a lone number it means a unit fraction, or a numeral. */
    private static final Pattern PERIOD = Pattern.compile(
            "(\\.\\d*+|[,;\\[]) *+(\\{ *+)?+\\\\(?:overline|bar) *+(?:\\{ *+([\\d, \u2009]++)}|(\\d))( *+})?");

    private Tex() {}

    static void tidy(char[] text) {
        rewrite(text, TIGHT_COMMA, comma -> "" + FILL + FILL + comma.group().replaceAll("[^,.;]", ""));
        rewrite(text, COMMAND, command -> command.group(1) == null ? "" : plain(command.group(1)));
        rewrite(text, RAISED_MARK, mark -> mark.group().replaceAll("[^°']", ""));
        rewrite(text, PERIOD, Tex::period);
        unwrapClaims(text);
    }

    private static void rewrite(char[] text, Pattern pattern, Function<MatchResult, String> plain) {
        for (Matcher found = pattern.matcher(new String(text)); found.find(); ) {
            Tidy.put(text, found.start(), found.end(), plain.apply(found));
        }
    }

    private static String plain(String command) {
        return switch (command) {
            case "(", ")", "[", "]", ";", ":", ">", "!", " ", "\\", "quad", "qquad", "enspace" -> "";
            case "displaystyle", "textstyle", "scriptstyle", "mathrm", "mathbf", "text", "boxed", "nonumber" -> "";
            case "left", "right", "big", "Big", "bigg", "Bigg", "bigl", "Bigl", "biggl", "Biggl" -> "";
            case "bigr", "Bigr", "biggr", "Biggr" -> "";
            case ",", "thinspace" -> String.valueOf(THIN);
            case "tfrac", "dfrac", "cfrac", "sfrac", "txtfrac", "nicefrac" -> "\\frac";
            case "surd" -> "√";
            case "lt" -> "<";
            case "gt" -> ">";
            case "le", "leq", "leqslant", "leqq" -> "≤";
            case "ge", "geq", "geqslant", "geqq" -> "≥";
            case "sim", "simeq", "approx", "approxeq", "cong", "doteq" -> "~";
            case "cdot", "times", "ast" -> "*";
            case "div" -> "/";
            case "over", "colon" -> ":";
            case "pi" -> "π";
            case "dots", "ldots", "cdots", "dotsc", "dotsb" -> "…";
            case "circ", "degree" -> "°";
            case "prime" -> "'";
            case "pm" -> "±";
            default -> "\\" + command;
        };
    }

    /** The closing bracket goes last, so that the number ends where its TeX did. */
    private static String period(MatchResult bar) {
        String digits = bar.group(3) == null
                ? bar.group(4)
                : bar.group(3).replace(THIN, ' ').replace(" ", "");
        String brace = bar.group(2) == null && bar.group(5) != null ? "}" : "";
        String opening = bar.group(1) + "(" + digits;
        return opening
                + String.valueOf(FILL).repeat(bar.group().length() - opening.length() - 1 - brace.length())
                + ")" + brace;
    }

    /** Blanks the braces around a whole claim or equation, and the & that aligns its sign. */
    private static void unwrapClaims(char[] text) {
        Deque<Integer> open = new ArrayDeque<>();
        int relation = -1;
        for (int i = 0; i < text.length; i++) {
            if (text[i] == '{') {
                open.push(i);
            } else if (text[i] == '}' && !open.isEmpty()) {
                int start = open.pop();
                if (start < relation) {
                    text[start] = ' ';
                    text[i] = ' ';
                }
            } else if (text[i] == '&') {
                text[i] = ' ';
            } else if (Signs.RELATIONS.indexOf(text[i]) >= 0) {
                relation = i;
            }
        }
    }
}
