package dev.surd.shell.command.numbers;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Quadratic;
import dev.surd.api.theory.ContinuedFraction;
import dev.surd.engine.syntax.Expressions;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code cf}: the continued fraction of a number. */
public final class CfCommand implements Command {
    private static final int TERMS_AT_EACH_END = 30;
    private static final int CONVERGENTS = 8;

    @Override
    public Result execute(Call call) {
        Quadratic value = Expressions.quadratic(call.in(), call.scope());
        call.in().expectEnd();
        ContinuedFraction expansion = ContinuedFraction.of(value);
        return new Expansion(
                value,
                expansion.prefix(),
                expansion.period(),
                expansion.convergents().limit(CONVERGENTS).toList());
    }

    private record Expansion(
            Quadratic value, List<BigInteger> prefix, List<BigInteger> period, List<Fraction> convergents)
            implements Result {
        @Override
        public Fields data() {
            return new Fields()
                    .put("number", value.working())
                    .put("prefix", prefix)
                    .put("period", period);
        }

        @Override
        public List<Fields> records() {
            return Stream.concat(records("prefix", prefix), records("period", period))
                    .toList();
        }

        private static Stream<Fields> records(String part, List<BigInteger> terms) {
            return terms.stream().map(term -> new Fields().put("part", part).put("term", term));
        }

        @Override
        public Document document() {
            List<Line> rest = new ArrayList<>();
            if (prefix.size() > 1) {
                rest.add(terms(prefix.subList(1, prefix.size())));
            }
            if (!period.isEmpty()) {
                rest.add(Line.of("({})", terms(period)));
            }
            Line head = prefix.isEmpty() ? Line.EMPTY : Line.of(rest.isEmpty() ? "{}" : "{}; ", prefix.get(0));
            return new Document()
                    .heading("{} = [{}{}]", value.working(), head, Line.join(", ", rest))
                    .note(
                            period.isEmpty() ? "{}." : "A period of {}.",
                            Line.counted((period.isEmpty() ? prefix : period).size(), "term"))
                    .paragraph(
                            "Convergents: {}{}",
                            Line.join(", ", convergents),
                            period.isEmpty() && prefix.size() <= CONVERGENTS ? "" : ", …");
        }

        private static Line terms(List<BigInteger> terms) {
            int leftOut = terms.size() - 2 * TERMS_AT_EACH_END;
            return leftOut < TERMS_AT_EACH_END
                    ? Line.join(", ", terms)
                    : Line.of(
                            "{}, … {} more …, {}",
                            Line.join(", ", terms.subList(0, TERMS_AT_EACH_END)),
                            leftOut,
                            Line.join(", ", terms.subList(TERMS_AT_EACH_END + leftOut, terms.size())));
        }
    }
}
