package dev.surd.shell.workspace;

import dev.surd.api.limit.Budget;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Session;
import dev.surd.shell.strategy.Definitions;
import dev.surd.shell.strategy.StrategyReader;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.Scope;
import java.util.Map;

/** {@code define}: names a strategy. */
public final class DefineCommand implements Command {
    @Override
    public String name() {
        return "define";
    }

    @Override
    public Help help() {
        return new Help("Name a strategy", "define NAME = STRATEGY", """
                A defined name takes no options. The numbers in it are fixed when it is defined; the methods and \
                strategies in it are looked up each time that it runs.""");
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Session session = call.session();
        int start = in.skipSpaces();
        String name = in.name("a name");
        if (Scope.KEYWORDS.contains(name) || session.catalog().methods().containsKey(name)) {
            throw in.error(
                    start,
                    "\"" + name + "\" is " + (Scope.KEYWORDS.contains(name) ? "a keyword of the language" : "a method")
                            + "; choose another name");
        }
        in.expect("=");
        Scope scope =
                new Scope(Map.copyOf(call.scope().variables()), call.scope().ans());
        StrategyReader reader = session.strategies();
        String text = reader.readDefinition(name, in, scope);
        in.expectEnd();
        Budget.checkpoint();
        session.definitions().put(name, new Definitions.Definition(text, scope));
        Report report =
                Report.notice(new Fields().put("name", name).put("strategy", text), "{} = {}", name, Line.code(text));
        if (reader.callsItself()) {
            report.document().paragraph("It calls itself, so it cannot run until it is defined again.");
        }
        return report;
    }
}
