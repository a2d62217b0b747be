package dev.surd.engine.explain;

import dev.surd.engine.odds.Weight;
import java.util.List;
import java.util.stream.Stream;

/**
 * A procedure with its start and its options, named so that it is the same way on every root. It is the part of a habit
 * that has to be run.
 *
 * @param variant tells apart ways that have the same words
 */
public record Way(List<String> methods, String words, int variant, Weight prior, Role role) {
    public enum Role {
        /** A method from an end of the default enclosure. Only these are weighed with a rounding at the end too. */
        BASIC,
        /** One with a start, an option, a scale or a cut of its own, or a stage before it. */
        VARIED,
        /** One that only rounds, or whose options were fitted to the value. It is listed, and is no evidence. */
        NO_EVIDENCE
    }

    /** This way as a later stage, after so many steps of another. */
    Way after(Way lead, long steps) {
        return new Way(
                Stream.concat(lead.methods.stream(), methods.stream()).toList(),
                lead.words + " for " + steps + (steps == 1 ? " step" : " steps") + ", then " + words,
                31 * lead.variant + variant,
                lead.prior.times(Weight.ofChoice(steps)).times(prior),
                role);
    }
}
