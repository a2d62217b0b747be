package dev.surd.engine.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.surd.api.limit.Budget;
import dev.surd.engine.io.FileFailure;
import dev.surd.engine.io.TextLines;
import dev.surd.engine.result.Failure;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Finds the table in a file of text or in a workbook, whatever the file is called. */
final class GridFile {
    private static final int SIGNATURE = 4;
    private static final String ZIP = "PK\3\4";
    private static final Map<String, String> UNREAD =
            Map.of("\320\317\21\340", "an old Excel workbook (.xls), or one with a password", "%PDF", "a PDF file");
    private static final String GUESSED =
            "the file is not UTF-8, so Windows-1252 was assumed: if its letters come out wrong, save it as UTF-8";

    private GridFile() {}

    static Grid read(Path file) {
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), SIGNATURE)) {
            byte[] start = in.readNBytes(SIGNATURE);
            String signature = new String(start, ISO_8859_1);
            if (UNREAD.containsKey(signature)) {
                throw Failure.input(file + " is " + UNREAD.get(signature) + ": " + Workbook.SAVE_AS);
            }
            if (signature.equals(ZIP)) {
                return Workbook.find(file).orElseThrow(() -> noHeader(file.toString(), "in any sheet"));
            }
            in.unread(start);
            TextLines text = new TextLines(in, Budget::checkpoint);
            Grid grid = inText(text.all(), file.toString());
            OptionalLong guess = text.firstGuess();
            return guess.isPresent() ? grid.withWarning(guess.getAsLong(), GUESSED) : grid;
        } catch (IOException e) {
            throw FileFailure.of("read", file, e);
        }
    }

    static Grid inText(List<String> lines, String name) {
        return TextGrid.find(lines).orElseThrow(() -> noHeader(name, "between commas, semicolons, tabs or bars"));
    }

    private static Failure noHeader(String name, String where) {
        return Failure.input(name + " has no header with the columns radicand and value, " + where);
    }
}
