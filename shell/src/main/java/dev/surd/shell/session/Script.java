package dev.surd.shell.session;

import dev.surd.shell.failure.Failure;
import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The result of {@code run}. JSON allows a command one object, so there it holds the results of the script's lines. */
public record Script(Path file, List<Result> results, Optional<Failure> failure, boolean refutes) implements Result {
    @Override
    public Fields data() {
        return new Fields().put("path", file.toString()).putEach("results", results, Result::dataWithError);
    }

    @Override
    public Document document() {
        return new Document();
    }

    @Override
    public boolean isFinding() {
        return false;
    }
}
