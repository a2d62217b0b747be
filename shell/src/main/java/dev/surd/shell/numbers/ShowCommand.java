package dev.surd.shell.numbers;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.shell.notation.Notation;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.strategy.Outcomes;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.Expressions;
import java.util.List;

/** {@code show}, and a line that is only a number. */
public final class ShowCommand implements Command {
    private static final List<Notation> IN_DATA = List.of(Notation.MIXED, Notation.DECIMAL, Notation.SEXAGESIMAL);
    private static final int LONGEST_PLACES = 66;

    @Override
    public String name() {
        return "show";
    }

    @Override
    public Help help() {
        return new Help("Write a number in every notation", "show NUMBER, or just NUMBER; show ans", """
                Places that repeat stand in brackets; places that had to be cut end in "…". "help numbers" lists the \
                notations that Surd reads.""");
    }

    @Override
    public boolean canBeRetried() {
        return true;
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        int start = in.skipSpaces();
        if (in.acceptKeyword("ans") && in.atEnd()) {
            Enclosure ans = call.scope().ansAt(start);
            return Report.notice(
                    new Fields().put("lower", ans.lower()).put("upper", ans.upper()),
                    "ans = {}..{}",
                    Outcomes.lower(ans),
                    Outcomes.upper(ans));
        }
        in.moveTo(start);
        Fraction value = Expressions.fraction(in, call.scope());
        in.expectEnd();
        return new Shown(value);
    }

    private record Shown(Fraction value) implements Result {
        @Override
        public Fields data() {
            Fields data = new Fields().put("value", value);
            IN_DATA.forEach(notation -> data.put(Fields.word(notation), notation.write(value)));
            return data;
        }

        @Override
        public Document document() {
            Document document = new Document().heading("{}", value);
            Table table = new Table().left("").prose("");
            for (Notation notation : value.isWhole() ? List.<Notation>of() : List.of(Notation.values())) {
                table.row(
                        Line.from(notation).styled(Line.Style.FAINT),
                        Line.written((unused, digits) -> written(notation, digits)));
            }
            return document.add(table);
        }

        private String written(Notation notation, int digits) {
            boolean small = value.numerator().bitLength() + value.denominator().bitLength() < 4 * LONGEST_PLACES;
            String whole = small ? notation.write(value) : "";
            return small && whole.length() <= LONGEST_PLACES ? whole : notation.write(value, Side.EXACT, digits);
        }
    }
}
