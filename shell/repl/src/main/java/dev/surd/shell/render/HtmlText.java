package dev.surd.shell.render;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as HTML that shows it and does nothing else; and Surd's own numbers, with their fractions and roots in MathML. */
final class HtmlText {
    /** A stacked fraction cannot wrap, so one that is too long for a phone keeps its slash. */
    private static final String WHOLE = "\\d{1,28}";

    private static final String FRACTION = "(?:(" + WHOLE + ") )?(" + WHOLE + ")/(" + WHOLE + ")";

    /** What would make digits a part of a longer number, or bind them more tightly than a slash does. */
    private static final String NOT_AFTER = "(?<![\\p{L}\\p{N}/^…√∛∜_]|\\d[.,;])";

    private static final String NOT_BEFORE = "(?![\\p{L}\\p{N}/^…⁻\\[_]|[.,;]\\d)";

    private static final Pattern PLAIN = Pattern.compile(FRACTION);
    private static final Pattern NUMBER = Pattern.compile(NOT_AFTER + "(?:(?<sign>[√∛∜])(?:(?<whole>" + WHOLE + ")"
            + NOT_BEFORE + "|\\((?<bracketed>" + FRACTION + ")\\)(?![\\p{N}^]))|" + FRACTION + NOT_BEFORE + ")");

    private HtmlText() {}

    /** Control characters, but for tabs and line ends, become spaces. */
    static String escape(String text) {
        StringBuilder html = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> html.append("&amp;");
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '"' -> html.append("&quot;");
                case '\n', '\t' -> html.append((char) c);
                default -> html.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
            }
        });
        return html.toString();
    }

    static String numbers(String text) {
        StringBuilder html = new StringBuilder();
        int from = 0;
        for (Matcher number = NUMBER.matcher(text); number.find(); from = number.end()) {
            html.append(escape(text.substring(from, number.start())))
                    .append("<math alttext=\"")
                    .append(number.group())
                    .append("\">")
                    .append(number.group("sign") == null ? fraction(number.group()) : root(number))
                    .append("</math>");
        }
        return html.append(escape(text.substring(from))).toString();
    }

    private static String root(Matcher root) {
        String radicand = root.group("whole") == null ? fraction(root.group("bracketed")) : whole(root.group("whole"));
        return switch (root.group("sign")) {
            case "√" -> "<msqrt>" + radicand + "</msqrt>";
            case "∛" -> "<mroot><mrow>" + radicand + "</mrow><mn>3</mn></mroot>";
            default -> "<mroot><mrow>" + radicand + "</mrow><mn>4</mn></mroot>";
        };
    }

    private static String fraction(String text) {
        MatchResult parts = PLAIN.matcher(text).results().findFirst().orElseThrow();
        return (parts.group(1) == null ? "" : whole(parts.group(1))) + "<mfrac>" + whole(parts.group(2))
                + whole(parts.group(3)) + "</mfrac>";
    }

    private static String whole(String digits) {
        return "<mn>" + digits + "</mn>";
    }
}
