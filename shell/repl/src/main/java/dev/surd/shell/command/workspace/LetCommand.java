package dev.surd.shell.command.workspace;

import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.Scope;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.util.Locale;

/** {@code let}: names a number. */
public final class LetCommand implements Command {

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        String name = in.peekWord();
        if (name.isEmpty()) {
            throw in.expected("a name");
        }
        if (Scope.KEYWORDS.contains(name.toLowerCase(Locale.ROOT))) {
            throw in.error(in.position(), "\"" + name + "\" is a keyword of the language, and cannot be a name");
        }
        in.acceptKeyword(name);
        in.expect("=");
        Fraction value = Expressions.fraction(in, call.scope());
        in.expectEnd();
        Budget.checkpoint();
        call.session().let(name, value);
        return Report.notice(new Fields().put("name", name).put("value", value), "{} = {}", name, value);
    }
}
