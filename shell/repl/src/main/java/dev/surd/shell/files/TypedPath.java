package dev.surd.shell.files;

import dev.surd.engine.syntax.Cursor;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A path as a user types it. */
public final class TypedPath {
    private TypedPath() {}

    /** Takes a path, in which a leading ~ is the home folder. */
    public static Path read(Cursor in) {
        int start = in.position();
        String text = in.rest();
        if (text.isEmpty()) {
            throw in.error(start, "a path must follow");
        }
        try {
            return Path.of(text.startsWith("~/") ? UserFolders.home() + text.substring(1) : text);
        } catch (InvalidPathException e) {
            throw in.error(start, "this cannot be a path here: " + e.getReason());
        }
    }
}
