package dev.surd.shell.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.surd.shell.command.help.Topics;
import dev.surd.shell.files.Installation;
import dev.surd.shell.files.UserFolders;
import dev.surd.shell.session.Interpreter;
import dev.surd.shell.session.Lines;
import dev.surd.shell.session.Output;
import java.io.IOError;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/** The prompt. */
public final class Repl implements AutoCloseable {
    /** JLine logs a stack trace when history cannot be saved. A logger that nobody holds forgets its level. */
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    private static final int HISTORY_LINES = 5000;

    private final Terminal terminal;

    public Repl() throws IOException {
        JLINE_LOG.setLevel(Level.OFF);
        terminal = TerminalBuilder.builder()
                .system(true)
                .encoding(UTF_8)
                .stdinEncoding(UTF_8)
                .stdoutEncoding(UTF_8)
                .dumb(true)
                .build();
    }

    @SuppressWarnings("deprecation")
    public int width() {
        return terminal.getWidth();
    }

    public void run(Interpreter interpreter, Output output, boolean colour) {
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("surd")
                .parser(new Words())
                .completer(new Completion(interpreter))
                .highlighter(new Highlighting(interpreter, colour))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .variable(LineReader.HISTORY_SIZE, HISTORY_LINES)
                .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_LINES);
        writableHistory().ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
        LineReader reader = builder.build();
        terminal.handle(Terminal.Signal.INT, signal -> interpreter.interrupt());
        welcome();
        String prompt =
                new AttributedString("surd> ", colour ? AttributedStyle.BOLD : AttributedStyle.DEFAULT).toAnsi();
        while (!interpreter.hasEnded()) {
            try {
                // A paste arrives as several lines at once.
                interpreter.execute(Lines.typed(reader.readLine(prompt).lines().toList()));
                output.flush();
            } catch (UserInterruptException lineAbandoned) {
                Thread.interrupted();
            } catch (EndOfFileException | IOError closed) {
                interpreter.end();
            }
        }
    }

    private void welcome() {
        PrintWriter out = terminal.writer();
        out.println("Surd " + Installation.version() + ": exact bounds on square roots. Three things to try:");
        Topics.welcome().forEach(line -> out.println("  " + line));
        out.println("Tab completes, \"help\" lists the commands, and Ctrl-D leaves.");
        out.println();
        out.flush();
    }

    /** Without a writable home, history lasts as long as the session. */
    private static Optional<Path> writableHistory() {
        Path file = UserFolders.history();
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                    .close();
            return Optional.of(file);
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}
