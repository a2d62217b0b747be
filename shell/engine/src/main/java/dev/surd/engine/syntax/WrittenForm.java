package dev.surd.engine.syntax;

/** A number as its writer chose to write it, without the TeX that set it. */
public final class WrittenForm {
    private WrittenForm() {}

    /** {@code 3\tfrac{10}{71}} is 3 10/71. */
    public static String of(String typed) {
        if (!Source.hasTex(typed)) {
            return typed;
        }
        String text = new Source(typed).tidied(0, typed.length());
        return text.replaceAll("\\{ ?(\\d++) ?: ?(\\d++) ?}", " $1/$2 ")
                .replaceAll("\\\\frac ?(?:\\{ ?(\\d++) ?}|(\\d)) ?(?:\\{ ?(\\d++) ?}|(\\d))", " $1$2/$3$4 ")
                .replaceAll("\\{ *+(\\d++/\\d++) *+}", " $1 ")
                .replaceAll("^ *+\\{([^{}]*+)} *+$", "$1")
                .replaceAll(" +", " ")
                .strip();
    }
}
