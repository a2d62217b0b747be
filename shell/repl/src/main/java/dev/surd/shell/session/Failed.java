package dev.surd.shell.session;

import dev.surd.engine.result.Failure;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Result;
import java.util.Optional;

/** The result of a command that got nowhere. */
record Failed(Failure cause) implements Result {
    @Override
    public Fields data() {
        return new Fields();
    }

    @Override
    public Document document() {
        return new Document();
    }

    @Override
    public Optional<Failure> failure() {
        return Optional.of(cause);
    }

    @Override
    public boolean isFinding() {
        return false;
    }
}
