package dev.surd.shell.workspace;

import dev.surd.shell.failure.Failure;
import dev.surd.shell.result.Chart;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Session;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.OptionReader;
import java.util.List;

/** {@code plot}: draws the last result. */
public final class PlotCommand implements Command {
    @Override
    public String name() {
        return "plot";
    }

    @Override
    public Help help() {
        return new Help("Draw the last result", "plot [steps|labour]", """
                After sqrt or compare: the proved digits against the steps or the labour, a line for each strategy. After \
                pi: the two bounds closing in. "export FILE.svg" then writes the same as a figure.""");
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        boolean labour = !in.atEnd()
                && OptionReader.oneOf(in, name(), List.of("steps", "labour")).equals("labour");
        in.expectEnd();
        Chart.Against axis = labour ? Chart.Against.LABOUR : Chart.Against.STEPS;
        Chart chart = lastChart(call.session(), axis);
        call.session().axis(axis);
        Fields data = new Fields()
                .put("title", chart.title())
                .put("x", chart.x().label())
                .put("y", chart.y().label())
                .put("series", chart.series().stream().map(Chart.Series::name).toList());
        return new Report(data, new Document().add(chart), false);
    }

    static Chart lastChart(Session session, Chart.Against axis) {
        return session.lastFinding()
                .flatMap(result -> result.chart(axis))
                .orElseThrow(() -> Failure.input(
                        "there is nothing to draw: the last result must be of sqrt, compare or pi, and have "
                                + (axis == Chart.Against.STEPS
                                        ? "a trace of steps"
                                        : "steps whose labour was counted")));
    }
}
