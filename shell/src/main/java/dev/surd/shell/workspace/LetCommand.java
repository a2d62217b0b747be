package dev.surd.shell.workspace;

import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.Expressions;
import dev.surd.shell.syntax.Scope;
import java.util.Locale;

/** {@code let}: names a number. */
public final class LetCommand implements Command {
    @Override
    public String name() {
        return "let";
    }

    @Override
    public Help help() {
        return new Help(
                "Name a number",
                "let NAME = NUMBER",
                "The name keeps its case, so n and N differ. ans.lower and ans.upper are the ends of the last enclosure.");
    }

    @Override
    public boolean canBeRetried() {
        return true;
    }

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
