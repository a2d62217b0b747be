package dev.surd.engine.syntax;

import dev.surd.engine.result.Failure;
import java.util.List;
import java.util.Locale;

/** A place in one line of input. It reads typeset spaces and operators as their plain forms. */
public final class Cursor {
    /** What {@link #peek} gives at the end of the line or at a comment. */
    static final char END = '#';

    private static final int LONGEST_QUOTE = 40;

    private final String line;
    private int position;

    public Cursor(String line) {
        this.line = line;
    }

    /** One character for one, so that a caret still points at what was typed. NFKC would turn 1½ into 11/2. */
    private static char plain(char c) {
        return switch (c) {
            case '−', '–', '‐', '‑' -> '-';
            case '×', '·', '⋅', '∗' -> '*';
            case '⁄', '∕', '÷' -> '/';
            case '′', '’' -> '\'';
            case '″', '”' -> '"';
            case '≈', '∼' -> '~';
            case '\t', '\f', '\r' -> ' ';
            default -> c > 0x7f && Character.isSpaceChar(c) ? ' ' : c;
        };
    }

    public int position() {
        return position;
    }

    public void moveTo(int index) {
        position = index;
    }

    char at(int index) {
        return index >= 0 && index < line.length() ? plain(line.charAt(index)) : END;
    }

    /** The very next character, even if it is a space. */
    char here() {
        return at(position);
    }

    void advance() {
        position++;
    }

    /** Moves past spaces, TeX's among them, and gives the position after them. */
    public int skipSpaces() {
        while (true) {
            if (here() == ' ' || here() == '$') {
                position++;
            } else if (here() == '\\' && ",;: ".indexOf(at(position + 1)) >= 0) {
                position += 2;
            } else {
                return position;
            }
        }
    }

    /** The next character that is not a space. */
    public char peek() {
        return at(skipSpaces());
    }

    /** The first character from an index on that is not a space. */
    char nextAfter(int index) {
        int next = index;
        while (at(next) == ' ') {
            next++;
        }
        return at(next);
    }

    /** The index after the round bracket that opens at this one; or this one, if none does. */
    int afterBracket(int index) {
        int end = index;
        for (int open = 0; at(end) != END && (open > 0 || (end == index && at(end) == '(')); end++) {
            open += at(end) == '(' ? 1 : at(end) == ')' ? -1 : 0;
        }
        return end;
    }

    public boolean atEnd() {
        return peek() == END;
    }

    /** Takes these symbols if they come next. */
    public boolean accept(String symbols) {
        skipSpaces();
        for (int i = 0; i < symbols.length(); i++) {
            if (at(position + i) != symbols.charAt(i)) {
                return false;
            }
        }
        position += symbols.length();
        return true;
    }

    public void expect(String symbols) {
        if (!accept(symbols)) {
            throw expected("\"" + symbols + "\"");
        }
    }

    /** The next word as typed, or "" if something else comes next. */
    public String peekWord() {
        return line.substring(skipSpaces(), wordEnd(position));
    }

    /** The next word in lower case, with inner hyphens: the name of a command, a method or an option. */
    public String peekName() {
        int end = wordEnd(skipSpaces());
        while (end > position && at(end) == '-' && Character.isLetterOrDigit(at(end + 1))) {
            do {
                end++;
            } while (Character.isLetterOrDigit(at(end)));
        }
        return line.substring(position, end).toLowerCase(Locale.ROOT);
    }

    private int wordEnd(int start) {
        if (line.regionMatches(true, start, "sqrt", 0, 4) && isDigit(at(start + 4))) {
            return start + 4;
        }
        int end = start;
        while (Character.isLetter(at(end)) || (end > start && (isDigit(at(end)) || at(end) == '_'))) {
            end++;
        }
        return end;
    }

    /** Takes a name, or fails saying what was wanted. */
    public String name(String wanted) {
        String name = peekName();
        if (name.isEmpty()) {
            throw expected(wanted);
        }
        position += name.length();
        return name;
    }

    /** Takes this keyword, in any case, if it comes next. */
    public boolean acceptKeyword(String keyword) {
        boolean next = peekWord().equalsIgnoreCase(keyword);
        position += next ? keyword.length() : 0;
        return next;
    }

    /** Takes this TeX command, given without its backslash, if it comes next. */
    boolean acceptTex(String... commands) {
        if (peek() == '\\') {
            int end = position + 1;
            while (Character.isLetter(at(end))) {
                end++;
            }
            if (List.of(commands).contains(line.substring(position + 1, end))) {
                position = end;
                return true;
            }
        }
        return false;
    }

    /** The name of the {@code name=} that comes next, or "". */
    public String peekOption() {
        String name = peekName();
        return nextAfter(position + name.length()) == '=' ? name : "";
    }

    /** Takes a quoted text, or else the rest of the line up to a comment. */
    public String rest() {
        while (here() == ' ') {
            position++;
        }
        int start = position;
        char quote = start < line.length() ? line.charAt(start) : END;
        if (quote == '"' || quote == '\'') {
            int close = line.indexOf(quote, start + 1);
            if (close < 0) {
                throw error(start, "this quotation mark is never closed");
            }
            position = close + 1;
            return line.substring(start + 1, close);
        }
        while (position < line.length() && !(here() == END && at(position - 1) == ' ')) {
            position++;
        }
        return textFrom(start);
    }

    /** What was typed from an index to here. */
    public String textFrom(int start) {
        return line.substring(start, Math.min(position, line.length())).strip();
    }

    /** The same, short enough for a message. */
    String quoteFrom(int start) {
        return quote(start, position);
    }

    String quote(int start, int end) {
        String text = line.substring(start, Math.min(end, line.length())).strip();
        return text.length() <= LONGEST_QUOTE
                ? text
                : text.substring(0, LONGEST_QUOTE / 2) + "…" + text.substring(text.length() - LONGEST_QUOTE / 2);
    }

    public void expectEnd() {
        if (!atEnd()) {
            throw error(position, "did not expect " + describeNext() + " here");
        }
    }

    public Failure expected(String wanted) {
        return error(skipSpaces(), "expected " + wanted + ", but found " + describeNext());
    }

    public Failure error(int index, String message) {
        return Failure.input(message).at(index);
    }

    /** Refuses what was read since an index, and says how to write each thing that it might mean. */
    Failure ambiguous(int start, String oneWay, String otherWay) {
        return error(start, "\"" + quoteFrom(start) + "\" has two readings: write " + oneWay + " or " + otherWay);
    }

    private String describeNext() {
        if (atEnd()) {
            return "the end of the line";
        }
        String word = peekWord();
        int next = line.codePointAt(position);
        if (Character.isISOControl(next) || Character.getType(next) == Character.FORMAT) {
            return String.format(Locale.ROOT, "the invisible character U+%04X", next);
        }
        return "\""
                + (word.isEmpty()
                        ? Character.toString(next)
                        : word.substring(0, Math.min(word.length(), LONGEST_QUOTE)))
                + "\"";
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
