package dev.surd.shell.command.numbers;

import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.api.theory.Pell;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** {@code pell}: solves x² − Dy² = m. */
public final class PellCommand implements Command {

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        BigInteger d = Expressions.whole(in, call.scope(), "D", 1);
        OptionReader options = call.options();
        OptionReader.Slot<Fraction> given = options.fraction("m");
        OptionReader.Slot<Integer> count = options.count("count", 1);
        options.read();
        in.expectEnd();
        Fraction m = given.or(Fraction.ONE);
        if (!m.isWhole() || m.signum() == 0) {
            throw in.error(options.positionOf("m"), "m= takes a whole number other than 0");
        }
        Pell pell = Pell.solve(d, m.numerator());
        List<Pell.Solution> found = Collections.synchronizedList(new ArrayList<>());
        call.ifCutShort(failure ->
                Optional.of(new Solutions(d, m.numerator(), pell, List.copyOf(found), Optional.of(failure))));
        long bits = 0;
        for (Iterator<Pell.Solution> all = pell.solutions().iterator(); found.size() < count.or(1) && all.hasNext(); ) {
            // The solutions before the last count together as one number.
            Budget.requireBits(bits);
            found.add(all.next());
            bits += found.get(found.size() - 1).x().bitLength();
        }
        return new Solutions(d, m.numerator(), pell, List.copyOf(found), Optional.empty());
    }

    private record Solutions(
            BigInteger d, BigInteger m, Pell pell, List<Pell.Solution> found, Optional<Failure> failure)
            implements Result {
        @Override
        public Fields data() {
            return new Fields()
                    .put("d", d)
                    .put("m", m)
                    .putEach(
                            "solutions",
                            found,
                            s -> new Fields().put("x", s.x()).put("y", s.y()));
        }

        @Override
        public Document document() {
            Table table = new Table().right("x", "y").shortenable("--format csv gives them");
            found.forEach(solution -> table.row(solution.x(), solution.y()));
            Document document = new Document().heading("x² − {}y² = {}", d, m).add(table);
            int classes = pell.classes().size();
            if (classes == 0) {
                return document.paragraph("There is no solution in positive whole numbers.");
            }
            return pell.unit().isEmpty()
                    ? document.note(
                            "{} is a square, so there {} only {}.",
                            d,
                            classes == 1 ? "is" : "are",
                            Line.counted(classes, "solution"))
                    : document.note(
                            "There are infinitely many solutions, in {} class{}.", classes, classes == 1 ? "" : "es");
        }
    }
}
