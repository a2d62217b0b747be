package dev.surd.shell.command;

import dev.surd.shell.command.bounds.CheckCommand;
import dev.surd.shell.command.bounds.CompareCommand;
import dev.surd.shell.command.bounds.CriteriaCommand;
import dev.surd.shell.command.bounds.PiCommand;
import dev.surd.shell.command.bounds.SqrtCommand;
import dev.surd.shell.command.evidence.CorpusCommand;
import dev.surd.shell.command.evidence.ExplainCommand;
import dev.surd.shell.command.evidence.SurveyCommand;
import dev.surd.shell.command.help.HelpCommand;
import dev.surd.shell.command.numbers.BestCommand;
import dev.surd.shell.command.numbers.CfCommand;
import dev.surd.shell.command.numbers.DigitsCommand;
import dev.surd.shell.command.numbers.PellCommand;
import dev.surd.shell.command.numbers.ShowCommand;
import dev.surd.shell.command.numbers.SquaresCommand;
import dev.surd.shell.command.paper.PaperCommand;
import dev.surd.shell.command.plugins.ChecksCommand;
import dev.surd.shell.command.plugins.LoadCommand;
import dev.surd.shell.command.plugins.MethodsCommand;
import dev.surd.shell.command.plugins.NewPluginCommand;
import dev.surd.shell.command.plugins.PluginsCommand;
import dev.surd.shell.command.plugins.VerifyCommand;
import dev.surd.shell.command.workspace.ClearCommand;
import dev.surd.shell.command.workspace.DefineCommand;
import dev.surd.shell.command.workspace.ExportCommand;
import dev.surd.shell.command.workspace.HistoryCommand;
import dev.surd.shell.command.workspace.LetCommand;
import dev.surd.shell.command.workspace.PlotCommand;
import dev.surd.shell.command.workspace.QuitCommand;
import dev.surd.shell.command.workspace.ReportCommand;
import dev.surd.shell.command.workspace.RuleCommand;
import dev.surd.shell.command.workspace.RunCommand;
import dev.surd.shell.command.workspace.SaveCommand;
import dev.surd.shell.command.workspace.SetCommand;
import dev.surd.shell.session.Commands;

/** The commands of the language, in the order in which help lists them. */
public final class AllCommands {
    private AllCommands() {}

    public static Commands create() {
        return new Commands("show", "sqrt")
                .add("sqrt", new SqrtCommand())
                .add("cbrt", new SqrtCommand())
                .add("root", new SqrtCommand())
                .add("check", new CheckCommand())
                .add("compare", new CompareCommand())
                .add("criteria", new CriteriaCommand())
                .add("explain", new ExplainCommand())
                .add("corpus", new CorpusCommand())
                .add("survey", new SurveyCommand())
                .add("pi", new PiCommand())
                .add("paper", new PaperCommand())
                .add("pell", new PellCommand())
                .add("cf", new CfCommand())
                .add("best", new BestCommand())
                .add("digits", new DigitsCommand())
                .add("squares", new SquaresCommand())
                .add("show", new ShowCommand())
                .add("let", new LetCommand())
                .add("define", new DefineCommand())
                .add("rule", new RuleCommand())
                .add("set", new SetCommand())
                .add("plot", new PlotCommand())
                .add("export", new ExportCommand())
                .add("report", new ReportCommand())
                .add("save", new SaveCommand())
                .add("run", new RunCommand())
                .add("methods", new MethodsCommand())
                .add("checks", new ChecksCommand())
                .add("plugins", new PluginsCommand())
                .add("load", new LoadCommand())
                .add("verify", new VerifyCommand())
                .add("new-plugin", new NewPluginCommand())
                .add("history", new HistoryCommand())
                .add("clear", new ClearCommand())
                .add("help", new HelpCommand())
                .add("quit", new QuitCommand())
                .add("exit", new QuitCommand());
    }
}
