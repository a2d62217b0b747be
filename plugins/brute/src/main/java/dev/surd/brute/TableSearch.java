package dev.surd.brute;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;

/** One run of brute force: two columns of powers, read side by side. */
final class TableSearch implements Steps {
    private final Root root;
    private final Optional<BigInteger> largestGap;
    private final Column numerators;
    private final Column denominators;
    private final Queue<Step> pending = new ArrayDeque<>();
    private Enclosure enclosure;

    TableSearch(Request request, Optional<BigInteger> within) {
        root = request.root();
        largestGap = within.map(k -> k.multiply(root.radicand().denominator()));
        numerators = new Column(root.radicand().denominator(), root.degree(), request.tally());
        denominators = new Column(root.radicand().numerator(), root.degree(), request.tally());
        enclosure = request.enclosure();
    }

    @Override
    public Step next() {
        while (pending.isEmpty()) {
            // Below 1, many denominators in a row have no fraction inside the enclosure; the table skips them.
            Fraction upper = enclosure.upper();
            BigInteger useless =
                    Integers.floorDivide(numerators.index().add(ONE).multiply(upper.denominator()), upper.numerator());
            BigInteger q = denominators.index().signum() == 0
                    ? ONE
                    : useless.max(denominators.index()).add(ONE);
            denominators.advanceTo(q);
            BigInteger p = root.floorTimes(q);
            numerators.advanceTo(p);
            consider(p, q, numerators.entry());
            consider(p.add(ONE), q, numerators.nextEntry());
        }
        return pending.remove();
    }

    private void consider(BigInteger p, BigInteger q, BigInteger entry) {
        BigInteger gap = entry.subtract(denominators.entry());
        Fraction end = gap.signum() <= 0 ? enclosure.lower() : enclosure.upper();
        int beyondEnd = p.multiply(end.denominator()).compareTo(end.numerator().multiply(q));
        boolean tighter = gap.signum() <= 0 ? beyondEnd > 0 : beyondEnd < 0;
        if (tighter && largestGap.filter(most -> gap.abs().compareTo(most) > 0).isEmpty()) {
            Fraction value = Fraction.of(p, q);
            Fraction n = root.radicand();
            enclosure = root.tighten(enclosure, value);
            Working working = Working.of(
                    "{}{} − {}·{} = {} − {} = {}",
                    n.isWhole() ? "" : Working.of("{}·", n.denominator()),
                    Working.power(p, root.degree()),
                    n.numerator(),
                    Working.power(q, root.degree()),
                    entry,
                    denominators.entry(),
                    gap);
            pending.add(Step.of(working, value));
        }
    }
}
