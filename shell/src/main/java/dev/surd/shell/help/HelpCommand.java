package dev.surd.shell.help;

import dev.surd.api.method.Description;
import dev.surd.api.method.Option;
import dev.surd.shell.failure.Suggestion;
import dev.surd.shell.plugin.LoadedMethod;
import dev.surd.shell.render.Format;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Commands;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Interpreter;
import dev.surd.shell.session.Session;
import dev.surd.shell.strategy.Claims;
import dev.surd.shell.syntax.Cursor;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code help}: for commands, methods, checks, defined strategies and topics. One name can be several of these. */
public final class HelpCommand implements Command {
    @Override
    public String name() {
        return "help";
    }

    @Override
    public Help help() {
        return new Help(
                "Tell more of a command, a method, a check or a topic",
                "help [TOPIC]",
                "The topics are " + String.join(", ", Topics.NAMES) + ".");
    }

    /** All that there is help for. */
    public static List<String> subjects(Interpreter interpreter) {
        Session session = interpreter.session();
        return Stream.of(
                        interpreter.commands().byName().keySet(),
                        Topics.NAMES,
                        session.catalog().methods().keySet(),
                        session.catalog().checks().keySet(),
                        session.definitions().byName().keySet())
                .<String>flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        int start = in.skipSpaces();
        String topic = in.atEnd() ? "" : in.name("a topic");
        in.expectEnd();
        Document document = topic.isEmpty() ? overview(call.interpreter().commands()) : about(topic, call);
        if (document.blocks().isEmpty()) {
            throw in.error(
                    start,
                    "there is no help on \"" + topic + "\""
                            + Suggestion.forName(
                                    topic, subjects(call.interpreter()), "; \"help\" lists what there is"));
        }
        return new Report(new Fields().put("topic", topic).put("text", Format.plainText(document)), document, false);
    }

    private static Document overview(Commands commands) {
        Table table = new Table().left("").prose("");
        commands.byName()
                .forEach((name, command) ->
                        table.row(Line.code(name), command.help().summary()));
        return new Document()
                .heading("Surd: exact bounds on square roots")
                .add(table)
                .paragraph(
                        "{} takes a command, a method, a check, or one of the topics {}.",
                        Line.code("help NAME"),
                        String.join(", ", Topics.NAMES));
    }

    private static Document about(String topic, Call call) {
        Document document = Topics.NAMES.contains(topic) ? Topics.page(topic) : new Document();
        Session session = call.session();
        Optional.ofNullable(call.interpreter().commands().byName().get(topic))
                .ifPresent(command -> command(command, document));
        Optional.ofNullable(session.catalog().methods().get(topic)).ifPresent(method -> method(method, document));
        Optional.ofNullable(session.catalog().checks().get(topic))
                .ifPresent(check ->
                        document.heading("The check {}", topic).paragraph("It says yes when: {}.", check.summary()));
        Optional.ofNullable(session.definitions().byName().get(topic))
                .ifPresent(definition -> document.heading("The defined strategy {}", topic)
                        .paragraph("{}", Line.code(definition.text())));
        return document;
    }

    private static void command(Command command, Document document) {
        Help help = command.help();
        document.heading("{}: {}", command.name(), help.summary()).add(Topics.examples(List.of(help.usage())));
        Stream.of(help.details().split("\n\n", -1)).forEach(document::prose);
        List<String> examples = Topics.examplesOf(command.name());
        if (!examples.isEmpty()) {
            document.heading("For example").add(Topics.examples(examples));
        }
    }

    private static void method(LoadedMethod method, Document document) {
        Description description = method.description();
        Table table = new Table().left("").prose("");
        for (Option<?> option : description.options()) {
            String fallback = option.defaultValue()
                    .map(value -> "; by default " + value)
                    .orElse(option.isRequired() ? "; required" : "");
            table.row(Line.code(option.toString()), option.help() + " (" + option.takes() + fallback + ")");
        }
        description.source().ifPresent(source -> table.row("source", source));
        description.restsOn().ifPresent(evidence -> table.row("rests on", Claims.cite(evidence)));
        description.firstShown().ifPresent(evidence -> table.row("first shown", Claims.cite(evidence)));
        table.row("module", method.origin().module());
        document.heading("The method {}", method.id())
                .paragraph("{}.", description.summary())
                .add(table)
                .note("Every stage also takes from= and the stops; see \"help strategies\".");
    }
}
