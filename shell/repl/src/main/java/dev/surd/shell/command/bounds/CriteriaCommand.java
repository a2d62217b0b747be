package dev.surd.shell.command.bounds;

import dev.surd.api.number.Root;
import dev.surd.engine.compare.Criteria;
import dev.surd.engine.strategy.StopOptions;
import dev.surd.engine.strategy.Written;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.CriteriaView;
import java.util.List;

/** {@code criteria}: Davies's four tests of a reconstruction. */
public final class CriteriaCommand implements Command {
    private static final int DEFAULT_YEAR = -250;
    private static final int FURTHEST_YEAR = 100_000;

    @Override
    public Result execute(Call call) {
        Root root = CompareCommand.subject(call);
        OptionReader options = call.options();
        OptionReader.Slot<Integer> year = options.count("year", -FURTHEST_YEAR);
        StopOptions stops = new StopOptions(options);
        options.read();
        List<Written> rivals = CompareCommand.rivals(root, call);
        return new CriteriaView(Criteria.of(root, year.or(DEFAULT_YEAR), stops.orDefault(), rivals, call.progress()));
    }
}
