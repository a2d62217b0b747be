package dev.surd.shell.session;

import dev.surd.engine.io.TextLines;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a user can be told of a command, from the resource commands/NAME.txt: the summary, the usage, and then
 * paragraphs between blank lines. Examples start with "> ", and work when run in order.
 *
 * @param usage the form; completion offers its words in lower case, and its options
 */
public record Help(String summary, String usage, List<String> details, List<String> examples) {
    public static Help of(String command) {
        List<String> lines = TextLines.resource(Help.class.getResourceAsStream("commands/" + command + ".txt"));
        String details =
                lines.stream().skip(2).filter(line -> !line.startsWith("> ")).collect(Collectors.joining("\n"));
        return new Help(
                lines.get(0),
                lines.get(1),
                Stream.of(details.strip().split("\n\n", -1))
                        .map(paragraph -> paragraph.replace('\n', ' '))
                        .toList(),
                lines.stream()
                        .filter(line -> line.startsWith("> "))
                        .map(line -> line.substring(2))
                        .toList());
    }
}
