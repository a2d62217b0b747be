package dev.surd.engine.syntax;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.notation.Notation;
import dev.surd.engine.numbers.Real;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Statement.Bound;
import dev.surd.engine.syntax.Statement.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Reads a {@link Statement}: {@code term relation term [relation term]}, where just one term is not a plain value. */
final class ClaimReader {
    private sealed interface Term {}

    /** What the claim is about. It is a root if it comes to one, even an exact one such as √4. */
    record Subject(Real value, Optional<Root> root) implements Term {}

    /** If "…" followed the value, {@code cutAt} is the size of its last place. */
    private record Value(Fraction value, String written, Optional<Fraction> cutAt) implements Term {}

    private record Floating(FloatingPlaces places) implements Term {}

    private final Cursor in;
    private final Scope scope;

    ClaimReader(Cursor in, Scope scope) {
        this.in = in;
        this.scope = scope;
    }

    /** √2 = 1.414… says that the digits begin so. That is two bounds, or for a caller that wants one value, ≈. */
    Statement statement(boolean cutAsTwoBounds) {
        int start = in.skipSpaces();
        List<Term> terms = new ArrayList<>(List.of(term()));
        List<Relation> relations = new ArrayList<>();
        for (Optional<Relation> next = relation(); next.isPresent(); next = relation()) {
            int at = in.skipSpaces();
            Term term = term();
            int last = terms.size() - 1;
            if (next.get() == Relation.EQUAL && terms.get(last) instanceof Value value && term instanceof Value again) {
                requireSame(value, again, at);
            } else {
                relations.add(next.get());
                terms.add(term);
            }
        }
        if (relations.isEmpty()) {
            throw in.expected("<, >, = or ~, as in 265/153 < sqrt 3");
        }
        int place = terms.get(0) instanceof Subject && terms.size() == 2 ? 0 : 1;
        if (terms.size() > 3
                || terms.stream().filter(Subject.class::isInstance).count() != 1
                || !(terms.get(place) instanceof Subject subject)) {
            throw in.error(start, "a claim sets one root, or pi, beside one value or between two");
        }
        List<Bound> bounds = new ArrayList<>();
        for (int i = 0; i < relations.size(); i++) {
            Relation relation = i < place ? relations.get(i) : relations.get(i).reversed();
            Value value = value(terms.get(i < place ? i : i + 1), subject.value);
            boolean begins = cutAsTwoBounds && relations.size() == 1 && relation == Relation.EQUAL;
            bounds.addAll(begins && value.cutAt.isPresent() ? beginningWith(value) : List.of(bound(value, relation)));
        }
        return new Statement(subject.value, subject.root, bounds);
    }

    /** Print often gives a value twice over, as in √2 ≈ 577/408 = 1.41421…. */
    private void requireSame(Value value, Value again, int at) {
        Fraction excess = value.value.abs().minus(again.value.abs());
        boolean same = again.cutAt
                .map(unit -> value.value.signum() * again.value.signum() >= 0
                        && excess.signum() >= 0
                        && excess.compareTo(unit) < 0)
                .orElseGet(() -> value.value.equals(again.value));
        if (!same) {
            throw in.error(at, "this is not the same as the value before it");
        }
    }

    /** A value alone, claimed of a root that is known already. */
    Bound bound(Root root, Relation relation) {
        int start = in.skipSpaces();
        Term term = term();
        if (term instanceof Subject subject) {
            return new Bound(Arithmetic.rational(in, subject.value, start), relation);
        }
        return bound(value(term, Real.of(root)), relation);
    }

    private static Bound bound(Value value, Relation relation) {
        boolean onlyNear = relation == Relation.EQUAL && value.cutAt.isPresent();
        return new Bound(value.value, onlyNear ? Relation.NEAR : relation, value.written);
    }

    private static List<Bound> beginningWith(Value cut) {
        Fraction unit = cut.cutAt.orElseThrow();
        Notation notation = cut.written.contains(";") ? Notation.SEXAGESIMAL : Notation.DECIMAL;
        boolean negative = cut.written.startsWith("-") || cut.value.signum() < 0;
        Fraction next = negative ? cut.value.minus(unit) : cut.value.plus(unit);
        Bound inner = new Bound(cut.value, negative ? Relation.AT_LEAST : Relation.AT_MOST, cut.written);
        Bound outer = new Bound(next, negative ? Relation.BELOW : Relation.ABOVE, notation.write(next));
        return negative ? List.of(outer, inner) : List.of(inner, outer);
    }

    private static Value value(Term term, Real subject) {
        if (term instanceof Floating floating) {
            String written = floating.places.scaledTo(subject);
            return new Value(Numerals.read(new Cursor(written)).value(), written, Optional.empty());
        }
        return (Value) term;
    }

    Root root() {
        int start = in.skipSpaces();
        if (term() instanceof Subject subject) {
            return subject.root.orElseThrow(() -> notARoot(in, start));
        }
        throw in.error(start, "expected a root, such as √3, ∛100 or 40^(1/5)");
    }

    /** A root, or a fraction that stands for its square root. */
    Root rootOrRadicand() {
        int start = in.skipSpaces();
        Arithmetic reader = new Arithmetic(in, scope, Roots.BareWord.WHOLE);
        Real value = reader.ratio();
        if (reader.lastDegree().isEmpty() && value.toFraction().isPresent()) {
            return Expressions.root(in, start, value.toFraction().get(), 2);
        }
        return subject(value, reader.lastDegree()).root.orElseThrow(() -> notARoot(in, start));
    }

    static Failure notARoot(Cursor in, int start) {
        return in.error(start, "this is not the root of a fraction").with(Failure.Remedy.PLAIN_ROOT);
    }

    private Term term() {
        int start = in.skipSpaces();
        Optional<Term> whole = FloatingPlaces.read(in)
                .<Term>map(places -> {
                    in.accept("…");
                    return new Floating(places);
                })
                .or(this::cutNumber)
                .filter(unused -> !Signs.operatorIsNext(in));
        if (whole.isPresent()) {
            return whole.get();
        }
        in.moveTo(start);
        Arithmetic reader = new Arithmetic(in, scope, Roots.BareWord.WHOLE);
        Real value = reader.ratio();
        return reader.lastDegree().isEmpty() && value.toFraction().isPresent()
                ? new Value(value.toFraction().get(), WrittenForm.of(in.quoteFrom(start)), Optional.empty())
                : subject(value, reader.lastDegree());
    }

    /** 1.414… as all of a term. Digits after the "…" show a number shortened in the middle. */
    private Optional<Term> cutNumber() {
        int start = in.position();
        boolean negative = in.accept("-");
        if (!Cursor.isDigit(in.peek()) || !in.tidied(start, Integer.MAX_VALUE).contains("…")) {
            return Optional.empty();
        }
        Numerals.Numeral numeral = Numerals.read(in);
        String written = in.quoteFrom(start);
        return numeral.lastPlace().isPresent() && in.accept("…") && !Cursor.isDigit(in.peek())
                ? Optional.of(
                        new Value(negative ? numeral.value().negate() : numeral.value(), written, numeral.lastPlace()))
                : Optional.empty();
    }

    private static Subject subject(Real value, OptionalInt lastDegree) {
        int degree = lastDegree.orElse(2);
        return new Subject(
                value,
                value.toRoot()
                        .or(() -> value.toFraction()
                                .filter(exact -> exact.signum() >= 0)
                                .map(exact -> Root.of(exact.pow(degree), degree))));
    }

    private Optional<Relation> relation() {
        if (in.accept("<=") || in.accept("≤")) {
            return Optional.of(Relation.AT_MOST);
        }
        if (in.accept(">=") || in.accept("≥")) {
            return Optional.of(Relation.AT_LEAST);
        }
        if (in.accept("~=") || in.accept("~")) {
            return Optional.of(Relation.NEAR);
        }
        if (in.accept("==")) {
            return Optional.of(Relation.EQUAL);
        }
        return Stream.of(Relation.BELOW, Relation.ABOVE, Relation.EQUAL)
                .filter(relation -> in.accept(relation.symbol()))
                .findFirst();
    }
}
