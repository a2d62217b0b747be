package dev.surd.engine.corpus;

import dev.surd.engine.io.TextLines;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Scope;
import dev.surd.engine.syntax.Suggestion;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The attested roots that ship with Surd. */
public final class Corpus {
    public static final String CAVEAT =
            "The corpus is model-compiled, and no historian has reviewed it. Its dates are conventional and unchecked.";

    private static List<Attested> rows = List.of();

    private Corpus() {}

    /** Read when first needed, and not in a class initializer: a limit met there would spoil the class for good. */
    public static synchronized List<Attested> rows() {
        if (rows.isEmpty()) {
            rows = Sheet.of(TextLines.resource(Corpus.class.getResourceAsStream("corpus.tsv")), "the corpus")
                    .rows();
        }
        return rows;
    }

    /** The rows whose id or work has these words; failing that, those that have them anywhere. All, for no words. */
    public static List<Attested> matching(String words) {
        String wanted = words.toLowerCase(Locale.ROOT);
        Function<Function<Attested, String>, List<Attested>> search = text -> rows().stream()
                .filter(row -> text.apply(row).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        List<Attested> named = search.apply(row -> row.id() + "\t" + row.cell("work"));
        return named.isEmpty()
                ? search.apply(row -> String.join("\t", row.cells().values()))
                : named;
    }

    /** Takes the id of a row if one comes next, alone or before options. */
    public static Optional<Attested> readId(Cursor in, Scope scope) {
        int start = in.skipSpaces();
        String word = in.peekWord();
        String rest = in.rest();
        String typed = rest.split("\\s", 2)[0];
        in.moveTo(start);
        if (word.isEmpty()
                || Scope.KEYWORDS.contains(word.toLowerCase(Locale.ROOT))
                || scope.variables().containsKey(word)
                || rest.matches(".*[<>~≈≤≥√].*")) {
            return Optional.empty();
        }
        in.moveTo(start + typed.length());
        Optional<Attested> found =
                rows().stream().filter(row -> row.id().equalsIgnoreCase(typed)).findFirst();
        if (found.isEmpty()) {
            List<String> ids = rows().stream().map(Attested::id).toList();
            throw Suggestion.added(
                    in.error(start, "the corpus has no row \"" + typed + "\""), typed, ids, Failure.Remedy.KNOWN_ROW);
        }
        return found;
    }
}
