package dev.surd.shell.strategy;

/** A strategy, with the text that it was read from. */
public record Written(String text, Strategy strategy) {}
