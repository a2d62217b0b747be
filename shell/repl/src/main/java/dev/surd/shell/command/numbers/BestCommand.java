package dev.surd.shell.command.numbers;

import dev.surd.api.number.Fraction;
import dev.surd.engine.numbers.Nearest;
import dev.surd.engine.numbers.Real;
import dev.surd.engine.numbers.Simplest;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.NearestView;
import dev.surd.shell.view.SimplestView;
import java.math.BigInteger;

/** {@code best}: the nearest fractions of a bounded size, or the simplest in an interval. */
public final class BestCommand implements Command {

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Real value = Expressions.toExpand(in, call.scope());
        if (in.accept("..")) {
            Real other = Expressions.real(in, call.scope());
            in.expectEnd();
            return SimplestView.between(Simplest.between(value, other));
        }
        OptionReader options = call.options();
        OptionReader.Slot<BigInteger> maxden = options.whole("maxden", 1);
        OptionReader.Slot<BigInteger> maxnum = options.whole("maxnum", 1);
        OptionReader.Slot<Fraction> within = options.fraction("within");
        options.read();
        in.expectEnd();
        boolean limited = maxden.value().isPresent() || maxnum.value().isPresent();
        if (within.value().isEmpty()) {
            if (!limited) {
                throw in.expected("maxden=, the largest denominator; or maxnum=, or within=");
            }
            return new NearestView(Nearest.of(value, maxnum.value(), maxden.value()));
        }
        Fraction distance = within.value().get();
        if (limited || distance.signum() < 0) {
            throw in.error(
                    options.positionOf("within"),
                    limited
                            ? "within= asks for the simplest fraction, so it takes no maxden= or maxnum="
                            : "within= takes a distance, which cannot be negative");
        }
        return SimplestView.near(Simplest.near(value, distance), value, distance);
    }
}
