package dev.surd.pell;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Working;
import dev.surd.api.theory.Pell;
import dev.surd.api.theory.Pell.Solution;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Optional;
import java.util.Queue;

/** One run: the first solution of each class, and then each earlier solution composed with the unit. */
final class Solutions implements Steps {
    /** Nobody finds a longer unit by hand, and counting that labour would take far longer than solving. */
    private static final int LONGEST_COUNTED_BITS = 10_000;

    private final Tally tally;
    private final BigInteger b;
    private final BigInteger d;
    private final BigInteger m;
    private final Optional<Solution> unit;
    private final Iterator<Solution> firsts;
    private final Queue<Solution> earlier = new ArrayDeque<>();

    Solutions(Request request, BigInteger m) {
        this.tally = request.tally();
        this.b = request.radicand().denominator();
        this.d = tally.multiply(request.radicand().numerator(), b);
        this.m = m;
        Pell pell = Pell.solve(d, m);
        this.unit = pell.unit();
        this.firsts = pell.classes().iterator();
        unit.ifPresent(this::countSearchFor);
    }

    @Override
    public Step next() {
        if (firsts.hasNext()) {
            return verified(firsts.next());
        }
        return unit.map(u -> composed(earlier.remove(), u))
                .orElseGet(() -> Step.end(Working.of(
                        "x² − {}y² = {} has no {}solution in positive whole numbers",
                        d,
                        m,
                        earlier.isEmpty() ? "" : "other ")));
    }

    private Step verified(Solution s) {
        BigInteger left = tally.square(s.x());
        BigInteger right = tally.multiply(d, tally.square(s.y()));
        return step(s, Working.of("{}² − {}·{}² = {} − {} = {}", s.x(), d, s.y(), left, right, m));
    }

    private Step composed(Solution s, Solution u) {
        BigInteger x = tally.add(tally.multiply(s.x(), u.x()), tally.multiply(d, tally.multiply(s.y(), u.y())));
        BigInteger y = tally.add(tally.multiply(s.x(), u.y()), tally.multiply(s.y(), u.x()));
        Working forX = Working.of("{}·{} + {}·{}·{}", s.x(), u.x(), d, s.y(), u.y());
        Working forY = Working.of("{}·{} + {}·{}", s.x(), u.y(), s.y(), u.x());
        return step(new Solution(x, y), Working.of("x = {} = {}; y = {} = {}", forX, x, forY, y));
    }

    private Step step(Solution s, Working working) {
        earlier.add(s);
        return Step.of(working, tally.fraction(s.x(), tally.multiply(s.y(), b), m.multiply(b)));
    }

    /** By hand the unit comes from the continued fraction of √D, one convergent after another. */
    private void countSearchFor(Solution unit) {
        if (unit.x().bitLength() > LONGEST_COUNTED_BITS) {
            tally.markIncomplete();
            return;
        }
        Residuals expansion = new Residuals(d, ONE, tally);
        BigInteger[] x = {ZERO, ONE};
        BigInteger[] y = {ONE, ZERO};
        while (y[1].compareTo(unit.y()) < 0 || x[1].compareTo(unit.x()) < 0) {
            BigInteger term = expansion.nextTerm();
            x = new BigInteger[] {x[1], tally.add(tally.multiply(term, x[1]), x[0])};
            y = new BigInteger[] {y[1], tally.add(tally.multiply(term, y[1]), y[0])};
        }
    }
}
