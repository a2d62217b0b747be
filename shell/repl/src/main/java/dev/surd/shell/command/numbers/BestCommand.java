package dev.surd.shell.command.numbers;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Quadratic;
import dev.surd.api.number.Side;
import dev.surd.api.theory.ContinuedFraction;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.math.BigInteger;
import java.util.Optional;

/** {@code best}: the nearest fractions with a bounded denominator. */
public final class BestCommand implements Command {

    @Override
    public Result execute(Call call) {
        Quadratic value = Expressions.quadratic(call.in(), call.scope());
        OptionReader options = call.options();
        OptionReader.Slot<BigInteger> maxden = options.whole("maxden", 1);
        options.read();
        call.in().expectEnd();
        BigInteger most = maxden.value().orElseThrow(() -> call.in().expected("maxden=, the largest denominator"));
        ContinuedFraction.Best best = ContinuedFraction.of(value).best(most);
        Document document = new Document().heading("{} with denominators up to {}", value.working(), most);
        if (best.lower().equals(best.upper())) {
            document.paragraph("It is {} exactly.", best.closest());
        } else {
            document.paragraph(
                            "{} < {} < {}",
                            Line.bound(best.lower(), Side.LOWER),
                            value.working(),
                            Line.bound(best.upper(), Side.UPPER))
                    .paragraph("The closest is {}.", best.closest());
        }
        return new Nearest(value, best, document);
    }

    private record Nearest(Quadratic value, ContinuedFraction.Best best, Document document) implements Result {
        @Override
        public Fields data() {
            return new Fields()
                    .put("number", value.working())
                    .put("lower", best.lower())
                    .put("upper", best.upper())
                    .put("closest", best.closest());
        }

        @Override
        public Optional<Enclosure> answer() {
            return best.lower().signum() < 0 ? Optional.empty() : Optional.of(Enclosure.of(best.lower(), best.upper()));
        }
    }
}
