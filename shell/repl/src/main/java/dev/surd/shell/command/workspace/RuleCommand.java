package dev.surd.shell.command.workspace;

import dev.surd.engine.plugin.Rule;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Report;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;

/** {@code rule}: makes a method of a formula. */
public final class RuleCommand implements Command {

    @Override
    public Result execute(Call call) {
        Rule rule = call.session().vocabulary().rule(call.in(), call.scope());
        return Report.notice(
                new Fields().put("name", rule.name()).put("formula", rule.text()),
                "{}: x → {}",
                rule.name(),
                Line.code(rule.text()));
    }
}
