package dev.surd.shell.render;

import dev.surd.engine.notation.Notation;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Line.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.jline.utils.WCWidth;

/** Text in runs of styles, which can be measured and wrapped. */
final class Styled {
    /** The style from an index up to the next run. */
    private record Run(int from, Style style) {}

    private final StringBuilder text = new StringBuilder();
    private final List<Run> runs = new ArrayList<>();
    private int width;

    static Styled of(Line line, Notation notation, int digits) {
        Styled styled = new Styled();
        for (Line.Span span : line.spans()) {
            styled.append(span.writer().apply(notation, digits), span.style());
            if (span.style() == Style.MARKED) {
                styled.append("*", Style.MARKED);
            }
        }
        return styled;
    }

    /** Control characters in a user's text could move the cursor or break a row, so they become spaces. */
    static String harmless(String text) {
        String safe = text;
        for (int i = 0; i < text.length(); i++) {
            safe = Character.isISOControl(safe.charAt(i)) ? safe.replace(safe.charAt(i), ' ') : safe;
        }
        return safe;
    }

    static int width(CharSequence text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += widthAt(text, i);
        }
        return width;
    }

    private static int widthAt(CharSequence text, int index) {
        char c = text.charAt(index);
        if (c < 0x300 || (c >= 0x2010 && c < 0x2300)) {
            return 1;
        }
        return Character.isLowSurrogate(c) ? 0 : Math.max(0, WCWidth.wcwidth(Character.codePointAt(text, index)));
    }

    Styled append(String more, Style style) {
        String safe = harmless(more);
        begin(text.length(), style);
        text.append(safe);
        width += width(safe);
        return this;
    }

    Styled append(Styled more) {
        more.runs.forEach(run -> begin(text.length() + run.from, run.style));
        text.append(more.text);
        width += more.width;
        return this;
    }

    private void begin(int from, Style style) {
        if (runs.isEmpty() || runs.get(runs.size() - 1).style != style) {
            runs.add(new Run(from, style));
        }
    }

    Styled pad(int spaces) {
        return spaces <= 0 ? this : append(" ".repeat(spaces), Style.PLAIN);
    }

    int width() {
        return width;
    }

    boolean isMarked() {
        return !runs.isEmpty() && runs.get(runs.size() - 1).style == Style.MARKED;
    }

    List<Styled> wrap(int width) {
        return wrap(width, false);
    }

    /** Working reads best with a clause to a line. */
    List<Styled> wrap(int width, boolean byClause) {
        if (width() <= width) {
            return List.of(this);
        }
        List<Styled> lines = new ArrayList<>();
        int from = 0;
        while (true) {
            int limit = from;
            for (int used = 0; limit < text.length(); limit++) {
                used += widthAt(text, limit);
                if (used > width && limit > from) {
                    break;
                }
            }
            if (limit == text.length()) {
                lines.add(slice(from, limit));
                return lines;
            }
            int end = breakBefore(from, limit, width, byClause);
            lines.add(slice(from, end));
            from = text.charAt(end) == ' ' ? end + 1 : end;
        }
    }

    /** After a clause or before a sign, if that wastes little; else between words; else after a slash or anywhere. */
    private int breakBefore(int from, int limit, int width, boolean byClause) {
        List<IntPredicate> places = List.of(
                at -> byClause && at > from + width / 2 && isAt(at - 1, "; "),
                at -> at > from + width * 3 / 4 && (isAt(at, " = ") || isAt(at, " < ") || isAt(at, " > ")),
                at -> isAt(at, " ") && !isInsideNumber(at),
                at -> isAt(at - 1, "/") || isAt(at - 1, ",") || isAt(at, " "));
        for (IntPredicate place : places) {
            for (int at = limit; at > from; at--) {
                if (place.test(at)) {
                    return at;
                }
            }
        }
        return Character.isLowSurrogate(text.charAt(limit)) && limit > from + 1 ? limit - 1 : limit;
    }

    private boolean isAt(int index, String wanted) {
        return text.charAt(index) == wanted.charAt(0)
                && text.substring(index, Math.min(text.length(), index + wanted.length()))
                        .equals(wanted);
    }

    /** The space in 591 1/8, in Μα ͵δυ, or in [90 digits]. */
    private boolean isInsideNumber(int space) {
        int next = space + 1;
        if (next < text.length() && isGreek(text.charAt(space - 1)) && isGreek(text.charAt(next))) {
            return true;
        }
        while (next < text.length() && Character.isDigit(text.charAt(next))) {
            next++;
        }
        return Character.isDigit(text.charAt(space - 1))
                && next < text.length()
                && isAt(next, next > space + 1 ? "/" : "digits]");
    }

    private static boolean isGreek(char c) {
        return c >= 0x80 && TexScript.GREEK.has(c);
    }

    private Styled slice(int from, int to) {
        Styled slice = new Styled();
        forEachRun(from, to, slice::append);
        return slice;
    }

    private void forEachRun(int from, int to, BiConsumer<String, Style> action) {
        for (int i = 0; i < runs.size(); i++) {
            int start = Math.max(from, runs.get(i).from);
            int end = Math.min(to, i + 1 < runs.size() ? runs.get(i + 1).from : to);
            if (start < end) {
                action.accept(text.substring(start, end), runs.get(i).style);
            }
        }
    }

    /** The text without trailing spaces, with ANSI colours if they are wanted. */
    String render(boolean colour) {
        String bare = text.toString().stripTrailing();
        if (!colour) {
            return bare;
        }
        StringBuilder out = new StringBuilder();
        forEachRun(0, bare.length(), (run, style) -> out.append(paint(run, style)));
        return out.toString();
    }

    private static String paint(String text, Style style) {
        String code = switch (style) {
            case PLAIN -> "";
            case STRONG -> "1";
            case FAINT -> "2";
            case GOOD -> "32";
            case BAD -> "31";
            case CODE -> "36";
            case MARKED -> "1;32";
        };
        return code.isEmpty() ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
    }
}
