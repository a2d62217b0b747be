package dev.surd.shell.catalog;

import dev.surd.shell.plugin.LoadedCheck;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import java.util.ArrayList;
import java.util.List;

/** {@code checks}: lists the checks. */
public final class ChecksCommand implements Command {
    @Override
    public String name() {
        return "checks";
    }

    @Override
    public Help help() {
        return new Help("List the checks", name(), "\"check\" puts each of them to every bound of a claim.");
    }

    @Override
    public Result execute(Call call) {
        call.in().expectEnd();
        Table table = new Table().left("check").prose("says yes when");
        List<Fields> checks = new ArrayList<>();
        for (LoadedCheck check : call.session().catalog().checks().values()) {
            table.row(Line.code(check.id()), check.summary());
            checks.add(new Fields()
                    .put("id", check.id())
                    .put("module", check.origin().module())
                    .put("summary", check.summary()));
        }
        return Report.finding(new Fields().put("checks", checks), new Document().add(table));
    }
}
