package dev.surd.engine.syntax;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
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

    public record Bound(Fraction value, Relation relation) {
        public boolean holdsOf(Root root) {
            Side actual = root.sideOf(value);
            return relation.claimedSide(actual) == actual;
        }
    }

    /** One side of a comparison: a plain value, or the subject, which is a root or (if empty) π. */
    private record Term(int start, Optional<Fraction> value, Optional<Root> root) {}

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
            terms.get(i).value.ifPresent(value -> bounds.add(new Bound(value, relation)));
            terms.get(i + 1).value.ifPresent(value -> bounds.add(new Bound(value, relation.reversed())));
        }
        return new Statement(subjects.get(0).root, bounds);
    }

    /** A root as a claim would write it: {@code sqrt(3)/2}, {@code √3}. */
    public static Root readRoot(Cursor in, Scope scope) {
        Term term = term(in, scope);
        return term.root.orElseThrow(() -> in.error(term.start, "expected a square root"));
    }

    private static Term term(Cursor in, Scope scope) {
        int start = in.skipSpaces();
        if (in.acceptKeyword("pi") || in.accept("π") || in.acceptTex("pi")) {
            return new Term(start, Optional.empty(), Optional.empty());
        }
        Expressions reader = new Expressions(in, scope, Expressions.BareSqrt.WHOLE);
        Quadratic value = reader.sum();
        if (reader.roots() == 0) {
            return new Term(start, value.toFraction(), Optional.empty());
        }
        Fraction square = value.times(value)
                .toFraction()
                .filter(unused -> value.signum() >= 0)
                .orElseThrow(() -> in.error(start, "this is not the square root of a fraction")
                        .with(Failure.Remedy.PLAIN_ROOT));
        return new Term(start, Optional.empty(), Optional.of(Root.of(square)));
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
