package dev.surd.shell;

import dev.surd.shell.catalog.ChecksCommand;
import dev.surd.shell.catalog.LoadCommand;
import dev.surd.shell.catalog.MethodsCommand;
import dev.surd.shell.catalog.NewPluginCommand;
import dev.surd.shell.catalog.PluginsCommand;
import dev.surd.shell.catalog.VerifyCommand;
import dev.surd.shell.compare.CompareCommand;
import dev.surd.shell.compare.CriteriaCommand;
import dev.surd.shell.corpus.CorpusCommand;
import dev.surd.shell.explain.ExplainCommand;
import dev.surd.shell.help.HelpCommand;
import dev.surd.shell.numbers.BestCommand;
import dev.surd.shell.numbers.CfCommand;
import dev.surd.shell.numbers.DigitsCommand;
import dev.surd.shell.numbers.PellCommand;
import dev.surd.shell.numbers.ShowCommand;
import dev.surd.shell.numbers.SquaresCommand;
import dev.surd.shell.paper.PaperCommand;
import dev.surd.shell.polygon.PiCommand;
import dev.surd.shell.roots.CheckCommand;
import dev.surd.shell.roots.SqrtCommand;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Commands;
import dev.surd.shell.survey.SurveyCommand;
import dev.surd.shell.workspace.DefineCommand;
import dev.surd.shell.workspace.ExportCommand;
import dev.surd.shell.workspace.LetCommand;
import dev.surd.shell.workspace.PlotCommand;
import dev.surd.shell.workspace.QuitCommand;
import dev.surd.shell.workspace.RunCommand;
import dev.surd.shell.workspace.SaveCommand;
import dev.surd.shell.workspace.SetCommand;
import java.util.List;

/** The commands of the language, in the order in which help lists them. */
public final class AllCommands {
    private AllCommands() {}

    public static Commands create() {
        Command sqrt = new SqrtCommand();
        Command show = new ShowCommand();
        return new Commands(
                List.of(
                        sqrt,
                        new CheckCommand(),
                        new CompareCommand(),
                        new CriteriaCommand(),
                        new ExplainCommand(),
                        new CorpusCommand(),
                        new SurveyCommand(),
                        new PiCommand(),
                        new PaperCommand(),
                        new PellCommand(),
                        new CfCommand(),
                        new BestCommand(),
                        new DigitsCommand(),
                        new SquaresCommand(),
                        show,
                        new LetCommand(),
                        new DefineCommand(),
                        new SetCommand(),
                        new PlotCommand(),
                        new ExportCommand(),
                        new SaveCommand(),
                        new RunCommand(),
                        new MethodsCommand(),
                        new ChecksCommand(),
                        new PluginsCommand(),
                        new LoadCommand(),
                        new VerifyCommand(),
                        new NewPluginCommand(),
                        new HelpCommand(),
                        new QuitCommand("quit"),
                        new QuitCommand("exit")),
                show,
                sqrt);
    }
}
