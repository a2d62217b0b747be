package dev.surd.shell.command.workspace;

import dev.surd.engine.strategy.Vocabulary;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;

/** {@code define}: names a strategy. */
public final class DefineCommand implements Command {

    @Override
    public Result execute(Call call) {
        Vocabulary.Defined defined = call.session().vocabulary().define(call.in(), call.scope());
        Report report = Report.notice(
                new Fields().put("name", defined.name()).put("strategy", defined.text()),
                "{} = {}",
                defined.name(),
                Line.code(defined.text()));
        if (defined.callsItself()) {
            report.document().paragraph("It calls itself, so it cannot run until it is defined again.");
        }
        return report;
    }
}
