package dev.surd.shell.command.plugins;

import dev.surd.engine.plugin.LoadedCheck;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.util.ArrayList;
import java.util.List;

/** {@code checks}: lists the checks. */
public final class ChecksCommand implements Command {

    @Override
    public Result execute(Call call) {
        call.in().expectEnd();
        Table table = new Table().left("check", "degree").prose("says yes when");
        List<Fields> checks = new ArrayList<>();
        for (LoadedCheck check : call.session().catalog().checks().values()) {
            table.row(Line.code(check.id()), DegreeCells.text(check.degrees()), check.summary());
            checks.add(new Fields()
                    .put("id", check.id())
                    .put("module", check.origin().module())
                    .put("summary", check.summary())
                    .putAll(DegreeCells.fields(check.degrees())));
        }
        return Report.finding(new Fields().put("checks", checks), new Document().add(table));
    }
}
