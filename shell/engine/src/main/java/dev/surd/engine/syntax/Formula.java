package dev.surd.engine.syntax;

import dev.surd.api.method.Tally;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The formula of a rule, as it was written, so that its working and its labour are those of that form.
 *
 * @param clauses what the names after {@code where} stand for
 * @param constants the session's numbers that it names
 * @param usesEnds whether it depends on the enclosure
 */
public record Formula(Term body, Map<String, Term> clauses, Map<String, Fraction> constants, boolean usesEnds) {
    /** The names that every formula has. */
    static final List<String> GIVEN = List.of("N", "n", "x", "r", "a", "b");

    /** A part of a formula. */
    public sealed interface Term {
        default List<Term> parts() {
            if (this instanceof Operation operation) {
                return List.of(operation.left, operation.right);
            }
            if (this instanceof Bracket bracket) {
                return List.of(bracket.inner);
            }
            return this instanceof Negation negation ? List.of(negation.inner) : List.of();
        }

        default boolean hasName() {
            return this instanceof Name || parts().stream().anyMatch(Term::hasName);
        }
    }

    record Literal(Fraction value) implements Term {}

    record Name(String name, int position) implements Term {}

    record Bracket(Term inner) implements Term {}

    record Negation(Term inner) implements Term {}

    /** One of + - * / and ^. */
    record Operation(char sign, Term left, Term right) implements Term {}

    /** A value, and the arithmetic that gave it. */
    public record Worked(Fraction value, Working working) {}

    /** Reads to the end of the formula. Names that are not its own are looked up now. */
    public static Formula read(Cursor in, Scope scope) {
        return new FormulaReader(in, scope).formula();
    }

    /** False only for a term that has no names and is not a whole number. */
    static boolean mayBeWhole(Term term) {
        Root any = Root.of(1);
        try {
            return term.hasName()
                    || new Formula(term, Map.of(), Map.of(), false)
                            .at(any, any.defaultEnclosure(), Fraction.ONE, new Tally())
                            .value
                            .isWhole();
        } catch (ArithmeticException noValue) {
            return false;
        }
    }

    /**
     * Its value at x, with the labour counted.
     *
     * @throws ArithmeticException if it has none there
     */
    public Worked at(Root root, Enclosure ends, Fraction x, Tally tally) {
        Evaluation evaluation = new Evaluation(root, ends, x);
        Worked result = evaluation.equation(body, tally);
        return new Worked(result.value, Working.of("{}{}", evaluation.lines, result.working));
    }

    /** One step. Each name is worked out once, when it is first needed, and gets a clause of the working. */
    private final class Evaluation {
        private final Root root;
        private final Enclosure ends;
        private final Fraction x;
        private final Map<String, Fraction> known = new HashMap<>(constants);
        private Working lines = Working.of("");

        Evaluation(Root root, Enclosure ends, Fraction x) {
            this.root = root;
            this.ends = ends;
            this.x = x;
        }

        Worked equation(Term term, Tally tally) {
            Worked worked = work(term, tally, false);
            return term instanceof Name || term instanceof Literal
                    ? worked
                    : new Worked(worked.value, Working.of("{} = {}", worked.working, worked.value));
        }

        /** A factor, unlike a summand, needs brackets if it is a fraction. */
        private Worked work(Term term, Tally tally, boolean factor) {
            if (term instanceof Operation operation) {
                return operation.sign == '^' ? power(operation, tally) : arithmetic(operation, tally);
            }
            if (term instanceof Bracket bracket) {
                Worked inner = work(bracket.inner, tally, false);
                return new Worked(inner.value, Working.of("({})", inner.working));
            }
            if (term instanceof Negation negation) {
                Worked inner = work(negation.inner, tally, true);
                return new Worked(inner.value.negate(), Working.of("−{}", inner.working));
            }
            Fraction value = term instanceof Name name ? named(name.name, tally) : ((Literal) term).value;
            boolean bracketed = value.signum() < 0 || (factor && !value.isWhole());
            return new Worked(value, Working.of(bracketed ? "({})" : "{}", value));
        }

        private Worked arithmetic(Operation operation, Tally tally) {
            boolean factors = operation.sign == '*' || operation.sign == '/';
            Worked left = work(operation.left, tally, factors);
            Worked right = work(operation.right, tally, factors);
            return switch (operation.sign) {
                case '+' -> joined(tally.add(left.value, right.value), "{} + {}", left, right);
                case '-' -> joined(tally.subtract(left.value, right.value), "{} − {}", left, right);
                case '*' -> joined(tally.multiply(left.value, right.value), "{}·{}", left, right);
                default -> joined(tally.divide(left.value, right.value), "{}/{}", left, right);
            };
        }

        private static Worked joined(Fraction value, String template, Worked left, Worked right) {
            return new Worked(value, Working.of(template, left.working, right.working));
        }

        private Worked power(Operation operation, Tally tally) {
            Worked base = work(operation.left, tally, true);
            // Nobody labours over the n − 1 in an exponent.
            Fraction exponent = work(operation.right, new Tally(), false).value;
            if (!exponent.isWhole() || exponent.numerator().bitLength() >= Integer.SIZE - 1) {
                throw new ArithmeticException(
                        exponent.isWhole() ? "an exponent is too large" : "an exponent is not whole");
            }
            int times = exponent.numerator().intValue();
            Fraction value = tally.power(times < 0 ? base.value.reciprocal() : base.value, Math.abs(times));
            return new Worked(
                    value, times > 0 ? Working.power(base.working, times) : Working.of("{}^({})", base.working, times));
        }

        private Fraction named(String name, Tally tally) {
            Fraction value = known.get(name);
            if (value != null) {
                return value;
            }
            Term clause = clauses.get(name);
            if (clause != null || name.equals("r")) {
                Worked worked = clause == null ? remainder(tally) : equation(clause, tally);
                lines = Working.of("{}{} = {}; ", lines, name, worked.working);
                known.put(name, worked.value);
                return worked.value;
            }
            return switch (name) {
                case "N" -> root.radicand();
                case "n" -> Fraction.of(root.degree());
                case "a" -> ends.lower();
                case "b" -> ends.upper();
                default -> x;
            };
        }

        private Worked remainder(Tally tally) {
            Fraction r = tally.subtract(root.radicand(), tally.power(x, root.degree()));
            return new Worked(r, Working.of("{} − {} = {}", root.radicand(), Working.power(x, root.degree()), r));
        }
    }
}
