package dev.surd.shell.session;

import java.util.List;

/**
 * What a user can be told of a command.
 *
 * @param usage the form; completion offers its words in lower case, and its options
 * @param details paragraphs, between blank lines
 * @param examples lines that work when run in this order
 */
public record Help(String summary, String usage, String details, List<String> examples) {
    public static Help of(String summary, String usage, String details, String... examples) {
        return new Help(summary, usage, details, List.of(examples));
    }
}
