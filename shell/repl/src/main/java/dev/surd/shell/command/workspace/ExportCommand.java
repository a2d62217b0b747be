package dev.surd.shell.command.workspace;

import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Keyword;
import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.files.SafeFile;
import dev.surd.shell.render.Format;
import dev.surd.shell.render.Look;
import dev.surd.shell.render.SvgChart;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Screen;
import dev.surd.shell.session.Session;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** {@code export}: writes the last result to a file. */
public final class ExportCommand implements Command {

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Session session = call.session();
        int start = in.skipSpaces();
        Path file = call.path();
        in.expectEnd();
        String ending = file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        if (ending.equals("svg")) {
            Chart chart = PlotCommand.lastChart(session, session.axis());
            SafeFile.write(file, out -> SvgChart.write(chart, out));
        } else {
            Format format = Stream.of(Format.values())
                    .filter(known -> ending.equals(known.extension()) || ending.equals(Keyword.of(known)))
                    .findFirst()
                    .orElseThrow(() -> in.error(start, "the file must end in .csv, .md, .tex, .json, .txt or .svg"));
            Result result = session.lastFinding().orElseThrow(() -> Failure.input("there is no result to export yet"));
            Look look = new Look(session.settings().notation(), Screen.DEFAULT_WIDTH, false);
            SafeFile.write(file, out -> format.writeFile(result, look, out));
        }
        return Report.notice(new Fields().put("path", file.toString()), "Wrote {}.", file);
    }
}
