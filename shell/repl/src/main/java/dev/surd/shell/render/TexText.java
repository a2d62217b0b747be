package dev.surd.shell.render;

import dev.surd.engine.notation.Superscripts;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;

/** Any text as TeX source that prints it and does nothing else: in ASCII, but for a {@link TexScript}. */
final class TexText {
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030c\u0323\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rvdc";

    /** A run of digits is given a place to break this often, and TeX's input lines are kept short there. */
    private static final int LONGEST_RUN = 12;

    private TexText() {}

    static String escape(String text) {
        int[] points =
                Normalizer.normalize(text, Normalizer.Form.NFD).codePoints().toArray();
        StringBuilder tex = new StringBuilder();
        int from = 0;
        for (int at = 0; at < points.length; at++) {
            for (TexScript script : TexScript.values()) {
                int end = runEnd(script, points, at);
                if (end > at && !(end == at + 1 && points[at] == 'π')) {
                    tex.append(inAscii(Arrays.copyOfRange(points, from, at)))
                            .append(script.set(new String(points, at, end - at)))
                            .append(runEnd(script, points, end) > end ? "\\allowbreak{}" : "");
                    from = end;
                    at = end - 1;
                    break;
                }
            }
        }
        return tex + inAscii(Arrays.copyOfRange(points, from, points.length));
    }

    /** A run is as wide as a run of digits at most. */
    private static int runEnd(TexScript script, int[] points, int start) {
        int end = start;
        for (int width = 0; end < points.length && points[end] >= 0x80; end++) {
            boolean mark = end > start && Character.getType(points[end]) == Character.NON_SPACING_MARK;
            if (!mark && (width >= LONGEST_RUN || !script.has(points[end]))) {
                break;
            }
            width += Styled.width(Character.toString(points[end]));
        }
        return end;
    }

    private static String inAscii(int[] points) {
        StringBuilder tex = new StringBuilder();
        int run = 0;
        for (int i = 0; i < points.length; i++) {
            String piece = character(points[i]);
            for (;
                    i + 1 < points.length
                            && ACCENTS.indexOf(points[i + 1]) >= 0
                            && points[i] < 0x80
                            && Character.isLetter(points[i]);
                    i++) {
                piece = "\\" + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(points[i + 1])) + "{"
                        + (piece.equals("i") ? "\\i" : piece) + "}";
            }
            if (points[i] == '√') {
                int end = i + 1;
                while (end < points.length && points[end] >= '0' && points[end] <= '9') {
                    end++;
                }
                piece = end > i + 1 ? "$\\sqrt{" + new String(points, i + 1, end - i - 1) + "}$" : piece;
                i = end - 1;
            }
            run = points[i] == ' ' ? 0 : run + 1;
            tex.append(piece).append(run > 0 && run % LONGEST_RUN == 0 ? "\\allowbreak%\n" : "");
        }
        return tex.toString();
    }

    private static String digitOrCode(int c) {
        return Character.isDigit(c)
                ? Integer.toString(Character.digit(c, 10))
                : String.format(Locale.ROOT, "{[}U+%04X{]}", c);
    }

    private static String character(int c) {
        if (Superscripts.DIGITS.indexOf(c) >= 0) {
            return "$^" + Superscripts.DIGITS.indexOf(c) + "${}";
        }
        return switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '[', ']', '*', '`' -> "{" + (char) c + "}";
            case '<', '>', '|' -> "{$" + (char) c + "$}";
            case '\u00a0' -> "~";
            case '−' -> "{$-$}";
            case '–', '─' -> "--";
            case '…' -> "\\dots{}";
            case '’', '′' -> "'";
            case '"', '″' -> "''";
            case '√' -> "{$\\surd$}";
            case '·' -> "{$\\cdot$}";
            case '×' -> "{$\\times$}";
            case '÷' -> "{$\\div$}";
            case '±' -> "{$\\pm$}";
            case '≤' -> "{$\\le$}";
            case '≥' -> "{$\\ge$}";
            case '≈' -> "{$\\approx$}";
            case '→' -> "{$\\to$}";
            case 'π' -> "{$\\pi$}";
            case '⌊' -> "{$\\lfloor$}";
            case '⌋' -> "{$\\rfloor$}";
            case '⁻' -> "{$^-$}";
            case '°' -> "{$^\\circ$}";
            case '│', '┤' -> "{$|$}";
            case '└', '┬' -> "+";
            case 'ß' -> "\\ss{}";
            case 'æ' -> "\\ae{}";
            case 'ø' -> "\\o{}";
            default -> c < 0x7f ? Character.toString(c) : digitOrCode(c);
        };
    }
}
