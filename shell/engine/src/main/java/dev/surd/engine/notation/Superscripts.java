package dev.surd.engine.notation;

/** Raised digits, as in 10⁶. */
public final class Superscripts {
    /** Each at the index of its value. */
    public static final String DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Superscripts() {}

    public static String of(int n) {
        StringBuilder raised = new StringBuilder();
        Integer.toString(n).chars().forEach(digit -> raised.append(DIGITS.charAt(digit - '0')));
        return raised.toString();
    }
}
