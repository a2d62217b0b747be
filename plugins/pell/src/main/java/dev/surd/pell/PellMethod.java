package dev.surd.pell;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Description;
import dev.surd.api.method.Evidence;
import dev.surd.api.method.Option;
import dev.surd.api.method.Options;
import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import dev.surd.api.theory.Pell;
import dev.surd.api.theory.Pell.Solution;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * x/y for the solutions of x² − Ny² = m in turn (Davies, section 3). After the first of its class, each is an earlier
 * one composed with the least solution (u, v) for m = 1: (xu + Nyv, xv + yu). For N = a/b it works on √(ab)/b.
 */
public final class PellMethod implements ApproximationMethod {
    private static final Option<BigInteger> M = Option.whole("m", "solve x² − Ny² = m")
            .where("other than 0", m -> m.signum() != 0)
            .withDefault(ONE);

    /** Nobody finds a longer unit by hand, and counting that labour would take far longer than solving. */
    private static final int LONGEST_COUNTED_BITS = 10_000;

    @Override
    public Description description() {
        return Description.builder()
                .id("pell")
                .summary("x/y for the next solution of x² − Ny² = m")
                .source("Davies, section 3, who finds no evidence of it in Archimedes' time")
                .firstShown(Evidence.of("such equations in Diophantus", 250))
                .addOptions(M)
                .build();
    }

    @Override
    public Steps steps(Request request) {
        Tally tally = request.tally();
        BigInteger b = request.radicand().denominator();
        BigInteger d = tally.multiply(request.radicand().numerator(), b);
        BigInteger m = request.get(M);
        Pell pell = Pell.solve(d, m);
        pell.unit().ifPresent(unit -> countSearchFor(unit, d, tally));
        Iterator<Solution> firsts = pell.classes().iterator();
        Queue<Solution> earlier = new ArrayDeque<>();
        return () -> {
            if (!firsts.hasNext() && pell.unit().isEmpty()) {
                return Step.end(Working.of(
                        "x² − {}y² = {} has no {}solution in positive whole numbers",
                        d,
                        m,
                        earlier.isEmpty() ? "" : "other "));
            }
            Solution next;
            Working how;
            if (firsts.hasNext()) {
                next = firsts.next();
                how = Working.of("{} − {}", tally.square(next.x()), tally.multiply(d, tally.square(next.y())));
                how = Working.of("{}² − {}·{}² = {} = {}", next.x(), d, next.y(), how, m);
            } else {
                Solution from = earlier.remove();
                Solution unit = pell.unit().orElseThrow();
                next = new Solution(
                        tally.add(
                                tally.multiply(from.x(), unit.x()),
                                tally.multiply(d, tally.multiply(from.y(), unit.y()))),
                        tally.add(tally.multiply(from.x(), unit.y()), tally.multiply(from.y(), unit.x())));
                how = Working.of(
                        "x = {}·{} + {}·{}·{} = {}; y = {}·{} + {}·{} = {}",
                        from.x(),
                        unit.x(),
                        d,
                        from.y(),
                        unit.y(),
                        next.x(),
                        from.x(),
                        unit.y(),
                        from.y(),
                        unit.x(),
                        next.y());
            }
            earlier.add(next);
            return Step.of(how, tally.fraction(next.x(), tally.multiply(next.y(), b), m.multiply(b)));
        };
    }

    /** By hand the unit comes from the continued fraction of √D, one convergent after another. */
    private static void countSearchFor(Solution unit, BigInteger d, Tally tally) {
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

    @Override
    public Optional<Side> onlySide(Request request) {
        return Optional.of(Side.of(request.get(M).signum()));
    }

    @Override
    public List<Options> offers(Root root, Fraction value) {
        return IntStream.of(-1, 2, -2, 3, -3, 4, -4)
                .mapToObj(m -> Options.of(M, BigInteger.valueOf(m)))
                .toList();
    }
}
