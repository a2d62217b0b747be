package dev.surd.engine.survey;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.limit.Budget;
import dev.surd.api.method.Stops;
import dev.surd.api.number.Fraction;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.odds.Weight;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.Outcome;
import dev.surd.engine.result.Strategy;
import dev.surd.engine.strategy.Execution;
import dev.surd.engine.strategy.Plan;
import dev.surd.engine.strategy.Trace;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A strategy that was named in advance, tested on every row. Its odds are those of each work, multiplied. */
public record Hypothesis(Strategy strategy, BigDecimal odds, List<Test> rows) {
    /** A strategy with no stop may end at any of this many steps, within a size and a labour that fit the value. */
    private static final int MOST_STEPS = 1000;

    private static final long LABOUR_FOR_ANY_VALUE = 1_000_000;

    public long gives() {
        return rows.stream().filter(Test::matches).count();
    }

    /**
     * A strategy on one row.
     *
     * @param value the row's, if it matches; or else the strategy's, if it could run and has one end
     * @param chance that a scribe who worked so would write the row's value
     */
    public record Test(Attested row, Optional<Fraction> value, Weight chance) {
        public boolean matches() {
            return !chance.equals(Weight.NONE);
        }

        /** A plugin's fault goes to {@code onFault}. A start or a degree that does not fit the row only fails to match. */
        static Test of(Plan plan, Attested row, Consumer<Failure> onFault) {
            Fraction value = row.bound().value();
            boolean open = plan.stages()
                    .reduce((earlier, later) -> later)
                    .filter(last -> last.stops().isEmpty())
                    .isPresent();
            Outcome outcome;
            try {
                outcome = open
                        ? runOn(plan, row)
                        : new Execution(row.root(), new Trace(Trace.DEFAULT_STEPS, 1))
                                .run(plan.withDefault(Stops.DEFAULT));
            } catch (Failure doesNotFit) {
                return new Test(row, Optional.empty(), Weight.NONE);
            }
            outcome.failure()
                    .filter(failure -> failure.kind() == Failure.Kind.PLUGIN)
                    .ifPresent(onFault);
            if (outcome.enclosure().isExact() && outcome.steps() == 0) {
                return new Test(
                        row, Optional.of(outcome.value()), outcome.value().equals(value) ? Weight.ONE : Weight.NONE);
            }
            List<Outcome.Entry> endings = lastStage(outcome);
            if (!open) {
                endings = outcome.failure().isPresent()
                        ? List.of()
                        : endings.subList(Math.max(0, endings.size() - 1), endings.size());
            }
            for (int i = 0; i < endings.size(); i++) {
                List<Fraction> found = endings.get(i).found();
                if (found.contains(value)) {
                    return new Test(
                            row,
                            Optional.of(value),
                            Weight.of(1, found.size()).times(open ? Weight.ofChoice(i + 1L) : Weight.ONE));
                }
            }
            return new Test(
                    row,
                    Optional.of(outcome.value())
                            .filter(own -> !open && outcome.failure().isEmpty()),
                    Weight.NONE);
        }

        private static Outcome runOn(Plan plan, Attested row) {
            Fraction value = row.bound().value();
            Fraction radicand = row.root().radicand();
            long length = Stream.of(
                            value.numerator(), value.denominator(), radicand.numerator(), radicand.denominator())
                    .mapToLong(Decimals::length)
                    .sum();
            Budget budget = Budget.current();
            return budget.withDigits((int) Math.min(
                            budget.digits(), (20 + 4 * length) * row.root().degree()))
                    .call(() -> new Execution(row.root(), new Trace(Trace.DEFAULT_STEPS, 1))
                            .within(MOST_STEPS, LABOUR_FOR_ANY_VALUE + 100 * length * length)
                            .run(plan.runningOnTo(Stops.afterSteps(MOST_STEPS)).withDefault(Stops.DEFAULT)));
        }

        private static List<Outcome.Entry> lastStage(Outcome outcome) {
            List<Outcome.Entry> trace = outcome.trace();
            int first = trace.size();
            while (first > 0 && trace.get(first - 1).isStep()) {
                first--;
            }
            return trace.subList(first, trace.size());
        }
    }
}
