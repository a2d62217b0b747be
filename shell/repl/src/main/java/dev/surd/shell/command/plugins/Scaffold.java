package dev.surd.shell.command.plugins;

import dev.surd.engine.io.FileFailure;
import dev.surd.engine.io.TextLines;
import dev.surd.engine.result.Failure;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a Maven project for a new method, which builds against the jars of this installation. */
public final class Scaffold {
    private Scaffold() {}

    /** The files written, relative to the new folder. The folder must not exist. */
    public static List<String> write(Path folder, String id, Path home) {
        String type = Stream.of(id.split("-", -1))
                        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                        .collect(Collectors.joining())
                + "Rule";
        // The prefix and the suffix keep a name such as "new" or "step" from meeting a keyword or a class of the API.
        String pack = "surd." + id.replace("-", "") + "rule";
        String sources = pack.replace('.', '/') + "/" + type;
        Map<String, String> files = new LinkedHashMap<>();
        files.put("pom.xml", "pom.xml");
        files.put("src/main/java/module-info.java", "module-info.java");
        files.put("src/main/java/" + sources + ".java", "Method.java");
        files.put("src/test/java/" + sources + "Test.java", "MethodTest.java");
        String homeInXml = home.toAbsolutePath()
                .normalize()
                .toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;");
        try {
            Files.createDirectory(folder);
            for (Map.Entry<String, String> file : files.entrySet()) {
                String text = String.join(
                                "\n",
                                TextLines.resource(Scaffold.class.getResourceAsStream(file.getValue() + ".template")))
                        .replace("%ID%", id)
                        .replace("%CLASS%", type)
                        .replace("%PACKAGE%", pack)
                        .replace("%HOME%", homeInXml);
                Path target = folder.resolve(file.getKey());
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
                Files.writeString(target, text + "\n", StandardOpenOption.CREATE_NEW);
            }
        } catch (FileAlreadyExistsException e) {
            throw Failure.of(Failure.Kind.IO, folder + " exists already, and new-plugin never overwrites");
        } catch (IOException e) {
            throw FileFailure.of("write", folder, e);
        }
        return List.copyOf(files.keySet());
    }
}
