package dev.surd.engine.explain;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.odds.Sample;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Statement;
import java.util.List;
import java.util.OptionalInt;

/** A claim to be explained: one value of a root or a pair, the year of the text, and the most stages in a chain. */
public record Question(Root root, List<Spelling> spellings, OptionalInt year, int depth) {
    /** Fails unless the claim is one that a method could answer. */
    public static Question of(Statement claim, OptionalInt year, int depth) {
        Root root =
                claim.root().orElseThrow(() -> Failure.input("only a value of a root can be explained, and π is none"));
        if (claim.values().stream().anyMatch(value -> value.signum() < 0)) {
            throw Failure.input("no method gives a negative value");
        }
        return new Question(root, claim.bounds().stream().map(Spelling::of).toList(), year, depth);
    }

    public List<Fraction> values() {
        return spellings.stream().map(Spelling::value).distinct().toList();
    }

    /** Its values as evidence. An exact root says nothing. */
    public List<Sample> samples() {
        return root.exact().isPresent()
                ? List.of()
                : spellings.stream()
                        .map(one -> new Sample(root, one.value(), one.isInSixties()))
                        .distinct()
                        .toList();
    }
}
