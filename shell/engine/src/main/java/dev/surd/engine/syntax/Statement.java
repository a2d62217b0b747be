package dev.surd.engine.syntax;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.engine.numbers.Real;
import dev.surd.engine.result.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A claim about a root or about π: {@code 265/153 < sqrt 3 < 1351/780}, {@code sqrt 720 ~ 26 5/6}. */
public record Statement(Optional<Root> root, List<Bound> bounds) {
    /** What is claimed of a value, written with the value first. */
    public enum Relation {
        BELOW("<"),
        AT_MOST("≤"),
        EQUAL("="),
        NEAR("≈"),
        AT_LEAST("≥"),
        ABOVE(">");

        private final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        public Relation reversed() {
            return switch (this) {
                case BELOW -> ABOVE;
                case AT_MOST -> AT_LEAST;
                case EQUAL, NEAR -> this;
                case AT_LEAST -> AT_MOST;
                case ABOVE -> BELOW;
            };
        }

        /** The side claimed for a value that in fact lies on this one. The claim holds if they are the same. */
        public Side claimedSide(Side actual) {
            return switch (this) {
                case BELOW -> Side.LOWER;
                case AT_MOST -> actual == Side.EXACT ? actual : Side.LOWER;
                case EQUAL -> Side.EXACT;
                case NEAR -> actual;
                case AT_LEAST -> actual == Side.EXACT ? actual : Side.UPPER;
                case ABOVE -> Side.UPPER;
            };
        }
    }

    /** {@code written} is the value as it was typed, without its TeX: 1;24,51,10, 648 96/1296 or 1.7320. */
    public record Bound(Fraction value, Relation relation, String written) {
        public Bound(Fraction value, Relation relation) {
            this(value, relation, value.toString());
        }

        public boolean holdsOf(Root root) {
            Side actual = root.sideOf(value);
            return relation.claimedSide(actual) == actual;
        }
    }

    /** One side of a comparison: a plain value, or the subject, which is a root or (if empty) π. */
    private record Term(int start, String written, Optional<Fraction> value, Optional<Root> root) {
        Optional<Bound> bound(Relation relation) {
            return value.map(fraction -> new Bound(fraction, relation, written));
        }
    }

    /** The values claimed, each once. */
    public List<Fraction> values() {
        return bounds.stream().map(Bound::value).distinct().toList();
    }

    public static Statement read(Cursor in, Scope scope) {
        List<Term> terms = new ArrayList<>(List.of(term(in, scope)));
        List<Relation> relations = new ArrayList<>();
        for (Optional<Relation> next = relation(in); next.isPresent(); next = relation(in)) {
            relations.add(next.get());
            terms.add(term(in, scope));
        }
        if (relations.isEmpty()) {
            throw in.expected("<, >, = or ~, as in 265/153 < sqrt 3");
        }
        List<Term> subjects =
                terms.stream().filter(term -> term.value.isEmpty()).toList();
        if (subjects.size() != 1
                || terms.size() > 3
                || (terms.size() == 3 && terms.get(1).value.isPresent())) {
            throw in.error(terms.get(0).start, "a claim sets one root, or pi, beside one value or between two");
        }
        List<Bound> bounds = new ArrayList<>();
        for (int i = 0; i < relations.size(); i++) {
            Relation relation = relations.get(i);
            terms.get(i).bound(relation).ifPresent(bounds::add);
            terms.get(i + 1).bound(relation.reversed()).ifPresent(bounds::add);
        }
        return new Statement(subjects.get(0).root, bounds);
    }

    /** A root as a claim would write it: {@code sqrt(3)/2}, {@code √3}. */
    public static Root readRoot(Cursor in, Scope scope) {
        Term term = term(in, scope);
        return term.root.orElseThrow(() -> in.error(term.start, "expected a root, such as √3, ∛100 or 40^(1/5)"));
    }

    private static Term term(Cursor in, Scope scope) {
        int start = in.skipSpaces();
        Arithmetic reader = new Arithmetic(in, scope, Roots.BareWord.WHOLE);
        Real value = reader.sum();
        String written = WrittenForm.of(in.textFrom(start));
        if (value.equals(Real.pi())
                || (reader.lastDegree().isEmpty() && value.toFraction().isPresent())) {
            return new Term(start, written, value.toFraction(), Optional.empty());
        }
        int degree = reader.lastDegree().orElse(2);
        Root root = value.toRoot()
                .or(() -> value.toFraction()
                        .filter(exact -> exact.signum() >= 0)
                        .map(exact -> Root.of(exact.pow(degree), degree)))
                .orElseThrow(() ->
                        in.error(start, "this is not the root of a fraction").with(Failure.Remedy.PLAIN_ROOT));
        return new Term(start, written, Optional.empty(), Optional.of(root));
    }

    private static Optional<Relation> relation(Cursor in) {
        if (in.accept("<=") || in.accept("≤") || in.acceptTex("le", "leq")) {
            return Optional.of(Relation.AT_MOST);
        }
        if (in.accept(">=") || in.accept("≥") || in.acceptTex("ge", "geq")) {
            return Optional.of(Relation.AT_LEAST);
        }
        if (in.accept("~") || in.acceptTex("sim", "approx")) {
            return Optional.of(Relation.NEAR);
        }
        return Stream.of(Relation.BELOW, Relation.ABOVE, Relation.EQUAL)
                .filter(r -> in.accept(r.symbol))
                .findFirst();
    }
}
