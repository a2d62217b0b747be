package dev.surd.shell.command.numbers;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Side;
import dev.surd.engine.notation.Notation;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.Keyword;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.Outcomes;
import java.util.List;

/** {@code show}, and a line that is only a number. */
public final class ShowCommand implements Command {
    private static final List<Notation> IN_DATA = List.of(Notation.MIXED, Notation.DECIMAL, Notation.SEXAGESIMAL);
    private static final int LONGEST_PLACES = 66;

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
            IN_DATA.forEach(notation -> data.put(Keyword.of(notation), notation.write(value)));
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
