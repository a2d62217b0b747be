package dev.surd.shell.session;

/**
 * What a user can be told of a command. Its examples name methods, so they are a resource.
 *
 * @param usage the form; completion offers its words in lower case, and its options
 * @param details paragraphs, between blank lines
 */
public record Help(String summary, String usage, String details) {}
