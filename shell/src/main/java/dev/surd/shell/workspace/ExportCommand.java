package dev.surd.shell.workspace;

import dev.surd.shell.failure.Failure;
import dev.surd.shell.io.SafeFile;
import dev.surd.shell.render.Format;
import dev.surd.shell.render.Look;
import dev.surd.shell.render.SvgChart;
import dev.surd.shell.result.Chart;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Screen;
import dev.surd.shell.session.Session;
import dev.surd.shell.syntax.Cursor;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** {@code export}: writes the last result to a file. */
public final class ExportCommand implements Command {
    @Override
    public String name() {
        return "export";
    }

    @Override
    public Help help() {
        return new Help("Write the last result to a file", "export PATH", """
                The ending chooses the form: .csv, .md, .tex, .json, .txt, or .svg for the figure that "plot" draws. If \
                the export fails, a file that was there stays as it was.""");
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Session session = call.session();
        int start = in.skipSpaces();
        Path file = in.path();
        in.expectEnd();
        String ending = file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        if (ending.equals("svg")) {
            Chart chart = PlotCommand.lastChart(session, session.axis());
            SafeFile.write(file, out -> SvgChart.write(chart, out));
        } else {
            Format format = Stream.of(Format.values())
                    .filter(known -> ending.equals(known.extension()) || ending.equals(Fields.word(known)))
                    .findFirst()
                    .orElseThrow(() -> in.error(start, "the file must end in .csv, .md, .tex, .json, .txt or .svg"));
            Result result = session.lastFinding().orElseThrow(() -> Failure.input("there is no result to export yet"));
            Look look = new Look(session.settings().notation(), Screen.DEFAULT_WIDTH, false);
            SafeFile.write(file, out -> format.writeFile(result, look, out));
        }
        return Report.notice(new Fields().put("path", file.toString()), "Wrote {}.", file);
    }
}
