package dev.surd.shell.terminal;

import dev.surd.engine.corpus.Attested;
import dev.surd.engine.corpus.Corpus;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.plugin.LoadedMethod;
import dev.surd.engine.result.Failure;
import dev.surd.engine.strategy.StopOptions;
import dev.surd.engine.syntax.Cursor;
import dev.surd.shell.command.help.HelpCommand;
import dev.surd.shell.files.TypedPath;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Interpreter;
import dev.surd.shell.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** What may come next, worked out from the commands' usage lines and the methods' descriptions. */
final class Completion implements Completer {
    /** In a usage line: an option with its values, or a bare word. */
    private static final Pattern USAGE_WORD = Pattern.compile("(?<![\\w=])([a-z]{2,})(=[\\w|-]*)?");

    private static final Set<String> BEFORE_STAGE = Set.of("by", "then", "and", "vs", "lower", "upper");

    private final Interpreter interpreter;

    Completion(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        for (String offer : offers(line.words().subList(0, line.wordIndex()), line.word())) {
            boolean finished = !offer.endsWith("=") && !offer.endsWith("/");
            candidates.add(new Candidate(offer, offer, null, null, null, null, finished));
        }
    }

    /** {@code typed} is the start of the word that follows the earlier ones. */
    List<String> offers(List<String> earlier, String typed) {
        if (earlier.isEmpty()) {
            return List.copyOf(interpreter.commands().names());
        }
        List<String> words =
                earlier.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
        String command = words.get(0);
        if (!interpreter.commands().names().contains(command)) {
            return List.of();
        }
        String usage = Help.of(command).usage();
        if (usage.endsWith(" PATH") || typed.startsWith("file=")) {
            return paths(typed);
        }
        boolean inStrategy = usage.contains("STRATEGY") && (words.contains("by") || words.contains("="));
        List<String> offers = inStrategy
                ? inStrategy(words, usage.contains(" vs "))
                : Stream.concat(fromUsage(usage, command), names(usage, words)).toList();
        // Values are offered only once their option has been typed.
        return offers.stream()
                .filter(offer ->
                        typed.contains("=") ? !offer.endsWith("=") : offer.endsWith("=") || !offer.contains("="))
                .distinct()
                .toList();
    }

    private static Stream<String> fromUsage(String usage, String command) {
        return USAGE_WORD
                .matcher(usage.replace(command + " ", " ").replaceFirst(", or .*", ""))
                .results()
                .flatMap(word -> word.group(2) == null
                        ? Stream.of(word.group(1))
                        : option(
                                word.group(1),
                                word.group(2).contains("|")
                                        ? List.of(word.group(2).substring(1).split("\\|", -1))
                                        : List.of()));
    }

    private Stream<String> names(String usage, List<String> words) {
        Catalog catalog = interpreter.session().catalog();
        if (words.size() > 1) {
            return Stream.empty();
        }
        if (usage.contains("TOPIC")) {
            return HelpCommand.subjects(interpreter).stream();
        }
        if (usage.startsWith("verify")) {
            return Stream.concat(catalog.methods().keySet().stream(), catalog.checks().keySet().stream());
        }
        if (usage.contains("WORD") || usage.contains("|ID")) {
            return Stream.concat(
                    Corpus.rows().stream().map(Attested::id),
                    Stream.of("file=", "sqrt").filter(word -> usage.contains(word.equals("sqrt") ? "CLAIM" : word)));
        }
        return interpreter.session().scope().variables().keySet().stream();
    }

    private List<String> inStrategy(List<String> words, boolean rivals) {
        Session session = interpreter.session();
        Map<String, LoadedMethod> methods = session.catalog().methods();
        String last = words.get(words.size() - 1);
        if (BEFORE_STAGE.contains(last) || last.equals("=")) {
            boolean startsChain = !Set.of("then", "lower", "upper").contains(last);
            return Stream.of(
                            methods.keySet(),
                            session.vocabulary().definitions().byName().keySet(),
                            startsChain ? List.of("lower", "upper") : List.<String>of())
                    .<String>flatMap(Collection::stream)
                    .toList();
        }
        List<String> offers = new ArrayList<>(rivals ? List.of("then", "and", "vs") : List.of("then", "and"));
        for (int i = words.size() - 1; i > 0 && !BEFORE_STAGE.contains(words.get(i)); i--) {
            LoadedMethod method = methods.get(words.get(i));
            if (method != null) {
                method.description()
                        .options()
                        .forEach(option -> option(option.name(), option.words()).forEach(offers::add));
                option("from", List.of("lower", "upper", "ans")).forEach(offers::add);
                StopOptions.NAMES.forEach(stop -> offers.add(stop + "="));
            }
        }
        return offers;
    }

    private static Stream<String> option(String name, List<String> values) {
        return Stream.concat(Stream.of(""), values.stream()).map(value -> name + "=" + value);
    }

    private static List<String> paths(String typed) {
        String option = typed.startsWith("file=") ? "file=" : "";
        String folder = typed.substring(option.length(), Math.max(option.length(), typed.lastIndexOf('/') + 1));
        try (Stream<Path> entries = Files.list(TypedPath.read(folder + ".", new Cursor(folder + ".")))) {
            return entries.map(entry -> option + folder + entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .sorted()
                    .toList();
        } catch (IOException | Failure noSuchFolder) {
            return List.of();
        }
    }
}
