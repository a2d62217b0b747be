package dev.surd.shell;

import dev.surd.shell.terminal.Terminals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The arguments of surd.cmd. It passes them in the environment, because java.exe would lose what the ANSI code page
 * lacks, such as √, and would take a * for the names of files.
 */
record WindowsCommandLine(String text) {
    /** The arguments that the user gave, on any system. */
    static List<String> orElse(String[] words) {
        String variable = System.getProperty("surd.arguments");
        if (variable == null) {
            return List.of(words);
        }
        WindowsCommandLine line = new WindowsCommandLine(System.getenv().getOrDefault(variable, ""));
        if (Terminals.isTerminal(Terminals.IN)) {
            line.doubt().ifPresent(System.err::println);
        }
        return line.words();
    }

    /** Split as Windows programs do: quotes group, and backslashes are special only in a run that ends at a quote. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        boolean quoted = false;
        Matcher piece = Pattern.compile("(\\\\*+)\"|[ \t]|[^ \t]").matcher(text);
        while (piece.find()) {
            if (!quoted && piece.group().matches("[ \t]")) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            String backslashes = piece.group(1);
            if (backslashes == null) {
                word.append(piece.group());
            } else if (backslashes.length() % 2 == 1) {
                word.append(backslashes, 0, backslashes.length() / 2).append('"');
            } else {
                word.append(backslashes, 0, backslashes.length() / 2);
                quoted = !quoted;
            }
        }
        if (word != null) {
            words.add(word.toString());
        }
        return words;
    }

    /** cmd drops a ^ outside quotes before any launcher sees it, so all that can be done is to say what arrived. */
    Optional<String> doubt() {
        Matcher power = Pattern.compile("\\S*[\\d)xy][-(]?\\d\\S*").matcher(text.replaceAll("\"[^\"]*\"?", " "));
        return power.find()
                ? Optional.of("note: Surd was given " + power.group()
                        + "; cmd drops a ^ unless the command is in double quotes")
                : Optional.empty();
    }
}
