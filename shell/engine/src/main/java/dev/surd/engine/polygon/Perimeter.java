package dev.surd.engine.polygon;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Side;
import dev.surd.api.theory.ContinuedFraction;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What one polygon proves of π.
 *
 * @param stages the bound at each number of sides, as far as they were kept
 * @param chain the triangles, unless the roots were taken exactly
 */
public record Perimeter(
        Polygon polygon,
        List<Stage> stages,
        Optional<Chain> chain,
        Optional<Fraction> bound,
        Optional<ErrorSplit> errors) {
    private static final int MOST_SIMPLE = 1000;

    public record Stage(int doublings, Fraction bound) {}

    /** A chain as far as it has come; the errors are worked out only for one that is complete. */
    public static Perimeter of(Chain chain, boolean complete) {
        List<Chain.Row> rows = chain.rows();
        List<Stage> stages = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).holds())
                .mapToObj(i -> new Stage(i, chain.bound(rows.get(i))))
                .toList();
        Optional<Fraction> bound = chain.bound();
        Optional<ErrorSplit> errors = bound.filter(unused -> complete)
                .flatMap(value -> ErrorSplit.of(chain.polygon(), chain.start(), chain.doublings(), value));
        return new Perimeter(chain.polygon(), stages, Optional.of(chain), bound, errors);
    }

    /** The bound's convergents that lie on its safe side, simplest first. */
    public List<Fraction> simple() {
        List<Fraction> convergents = bound.stream()
                .flatMap(value -> ContinuedFraction.of(Quadratic.of(value)).convergents())
                .limit(2L * MOST_SIMPLE)
                .toList();
        // They lie below and above by turns, which spares comparing each with a long bound.
        return IntStream.range(0, convergents.size())
                .filter(i -> (i % 2 == 0 ? Side.LOWER : Side.UPPER) == polygon.side()
                        || convergents.get(i).equals(bound.orElseThrow()))
                .mapToObj(convergents::get)
                .toList();
    }

    /** The simplest of those that gives away less than the bound has lost already. */
    public Optional<Fraction> simplest() {
        return errors.flatMap(split -> simple().stream()
                .filter(value -> value.minus(bound.orElseThrow()).abs().compareTo(split.total()) < 0)
                .findFirst());
    }
}
