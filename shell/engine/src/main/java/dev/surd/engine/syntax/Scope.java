package dev.surd.engine.syntax;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.engine.result.Failure;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that an expression may use. */
public record Scope(Map<String, Fraction> variables, Optional<Enclosure> ans) {
    public static final Scope EMPTY = new Scope(Map.of(), Optional.empty());

    /** The words of the language, which can name nothing else. */
    public static final Set<String> KEYWORDS =
            Set.of("and", "ans", "by", "from", "lower", "pi", "π", "sqrt", "then", "upper", "vs", "with");

    /** {@code ans}, which was typed at this index. */
    public Enclosure ansAt(int index) {
        return ans.orElseThrow(() -> Failure.input("there is no ans yet: it is the last enclosure found")
                .at(index));
    }
}
