package dev.surd.metrica;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Description;
import dev.surd.api.method.Evidence;
import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Degrees;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import java.util.Optional;

/**
 * Hero's cube root (Metrica III.20), which he works only for 100. With the deficit d = N − a³ and the excess
 * e = b³ − N of the ends a and b, it is a + (b − a)·bd/(bd + ae): for 100, 4 + 180/280. The value replaces the end on
 * its side.
 */
public final class Metrica implements ApproximationMethod {
    @Override
    public Description description() {
        return Description.builder()
                .id("metrica")
                .summary("Hero's cube root, from the cubes on either side")
                .formula("a + (b − a)·bd/(bd + ae) from the ends a and b, where d = N − a³ and e = b³ − N")
                .degrees(Degrees.only(3))
                .source("Hero, Metrica III.20")
                .firstShown(Evidence.of("Hero, Metrica", 60))
                .build();
    }

    @Override
    public Steps steps(Request request) {
        Tally tally = request.tally();
        return new Steps() {
            private Enclosure ends = request.enclosure();

            @Override
            public Step next() {
                Fraction a = ends.lower();
                Fraction b = ends.upper();
                if (a.signum() == 0) {
                    return Step.end(Working.of("from a lower end of 0 the rule only gives the upper end again"));
                }
                Fraction d = tally.subtract(request.radicand(), tally.power(a, 3));
                Fraction e = tally.subtract(tally.power(b, 3), request.radicand());
                Fraction bd = tally.multiply(b, d);
                Fraction sum = tally.add(bd, tally.multiply(a, e));
                Fraction width = tally.subtract(b, a);
                Fraction value = tally.add(a, tally.multiply(width, tally.divide(bd, sum)));
                ends = request.root().tighten(ends, value);
                return Step.of(
                        Working.of("d = {}, e = {}; {} + {} × {} ÷ {} = {}", d, e, a, width, bd, sum, value), value);
            }
        };
    }

    /** The value is below the root when ab is above the root's square, and a step only moves ab further that way. */
    @Override
    public Optional<Side> onlySide(Request request) {
        Fraction product = request.enclosure().lower().times(request.enclosure().upper());
        return Optional.of(Side.of(request.radicand().pow(2).compareTo(product.pow(3))));
    }
}
