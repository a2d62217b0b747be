package dev.surd.engine.syntax;

/** A number as its writer chose to write it, without the TeX that set it. */
public final class WrittenForm {
    private WrittenForm() {}

    /** {@code 3\tfrac{10}{71}} is 3 10/71. */
    public static String of(String typed) {
        if (typed.chars().noneMatch(c -> "\\{$".indexOf(c) >= 0)) {
            return typed;
        }
        return typed.replaceAll("\\\\[a-z]*frac *(?:\\{(\\d+)}|(\\d)) *(?:\\{(\\d+)}|(\\d))", " $1$2/$3$4 ")
                .replaceAll("\\\\[,;: ]|\\$", " ")
                .replaceAll(" +", " ")
                .strip();
    }
}
