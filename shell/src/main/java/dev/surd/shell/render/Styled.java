package dev.surd.shell.render;

import dev.surd.shell.notation.Notation;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Line.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jline.utils.WCWidth;

/** Text with a style for each character, which can be measured and wrapped. */
final class Styled {
    private final StringBuilder text = new StringBuilder();
    private final List<Style> styles = new ArrayList<>();

    static Styled of(Line line, Notation notation, int digits) {
        Styled styled = new Styled();
        for (Line.Span span : line.spans()) {
            styled.append(span.writer().apply(notation, digits), span.style());
            styled.append(span.style() == Style.MARKED ? "*" : "", Style.MARKED);
        }
        return styled;
    }

    /** Control characters in a user's text could move the cursor or break a row, so they become spaces. */
    static String harmless(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }

    static int width(CharSequence text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean narrow = c < 0x300 || (c >= 0x2010 && c < 0x2300);
            width += narrow
                    ? 1
                    : Character.isLowSurrogate(c) ? 0 : Math.max(0, WCWidth.wcwidth(Character.codePointAt(text, i)));
        }
        return width;
    }

    Styled append(String more, Style style) {
        text.append(harmless(more));
        styles.addAll(Collections.nCopies(more.length(), style));
        return this;
    }

    Styled append(Styled more) {
        text.append(more.text);
        styles.addAll(more.styles);
        return this;
    }

    Styled pad(int spaces) {
        return append(" ".repeat(Math.max(0, spaces)), Style.PLAIN);
    }

    int width() {
        return width(text);
    }

    boolean isMarked() {
        return styles.contains(Style.MARKED);
    }

    /** Breaks at a semicolon where that is not wasteful, else at a space, else anywhere. */
    List<Styled> wrap(int width) {
        List<Styled> lines = new ArrayList<>();
        int from = 0;
        while (true) {
            int limit = from;
            for (int used = 0; limit < text.length(); limit++) {
                used += width(text.subSequence(limit, limit + 1));
                if (used > width && limit > from) {
                    break;
                }
            }
            if (limit == text.length()) {
                lines.add(slice(from, limit));
                return lines;
            }
            int clause = text.lastIndexOf("; ", limit - 1) + 1;
            int space = clause > from + width / 3 ? clause : text.lastIndexOf(" ", limit);
            lines.add(slice(from, space > from ? space : limit));
            from = space > from ? space + 1 : limit;
        }
    }

    private Styled slice(int from, int to) {
        Styled slice = new Styled();
        slice.text.append(text, from, to);
        slice.styles.addAll(styles.subList(from, to));
        return slice;
    }

    /** The text without trailing spaces, with ANSI colours if they are wanted. */
    String render(boolean colour) {
        String bare = text.toString().stripTrailing();
        if (!colour) {
            return bare;
        }
        StringBuilder out = new StringBuilder();
        for (int from = 0, to = 0; from < bare.length(); from = to) {
            while (to < bare.length() && styles.get(to) == styles.get(from)) {
                to++;
            }
            out.append(paint(bare.substring(from, to), styles.get(from)));
        }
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
