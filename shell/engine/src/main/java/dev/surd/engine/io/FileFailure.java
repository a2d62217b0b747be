package dev.surd.engine.io;

import dev.surd.engine.result.Failure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Why a file could not be used, in plain words. */
public final class FileFailure {
    private FileFailure() {}

    /** As in "cannot read a.csv: no such file". */
    public static Failure of(String verb, Path path, IOException e) {
        String cause = String.valueOf(e.getMessage());
        if (e instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof FileSystemException system && system.getReason() != null) {
            cause = system.getReason();
        }
        return Failure.of(Failure.Kind.IO, "cannot " + verb + " " + path + ": " + cause);
    }
}
