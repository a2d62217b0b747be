package dev.surd.engine.plugin;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.method.ApproximationMethod;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;

/** What can be learnt of a jar without running any of it. */
record Jar(Path path, boolean modular, boolean provides, boolean holdsApi) {
    private static final List<String> SERVICES =
            List.of(ApproximationMethod.class.getName(), BoundCheck.class.getName());
    private static final int CLASS_VERSION_OF_JAVA_0 = 44;

    static Jar inspect(Path path) {
        try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            List<JarEntry> classes = jar.versionedStream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .toList();
            for (JarEntry entry : classes) {
                requireOurJava(jar, entry);
            }
            boolean holdsApi =
                    classes.stream().anyMatch(entry -> entry.getName().startsWith("dev/surd/api/"));
            JarEntry moduleInfo = jar.getJarEntry("module-info.class");
            if (moduleInfo == null) {
                return new Jar(
                        path,
                        false,
                        SERVICES.stream().anyMatch(name -> jar.getEntry("META-INF/services/" + name) != null),
                        holdsApi);
            }
            try (InputStream in = jar.getInputStream(moduleInfo)) {
                ModuleDescriptor module = ModuleDescriptor.read(in);
                requireOurApi(module);
                return new Jar(
                        path,
                        true,
                        module.provides().stream().anyMatch(provides -> SERVICES.contains(provides.service())),
                        holdsApi);
            }
        } catch (IOException | InvalidModuleDescriptorException | IllegalArgumentException e) {
            throw new Unloadable("is corrupt, or is not a jar: " + e.getMessage());
        }
    }

    private static void requireOurJava(JarFile jar, JarEntry entry) throws IOException {
        try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
            if (in.readInt() != 0xCAFEBABE) {
                throw new IOException(entry.getName() + " is not a class file");
            }
            int java = (in.readInt() & 0xFFFF) - CLASS_VERSION_OF_JAVA_0;
            if (java > Runtime.version().feature()) {
                throw new Unloadable("was built for Java " + java + ", which is newer than this Java "
                        + Runtime.version().feature());
            }
        }
    }

    /** A later release may add to the API, and a patch release does not. */
    private static void requireOurApi(ModuleDescriptor plugin) {
        ModuleDescriptor api = ApproximationMethod.class.getModule().getDescriptor();
        for (ModuleDescriptor.Requires requires : plugin.requires()) {
            if (api != null
                    && requires.name().equals(api.name())
                    && requires.compiledVersion().isPresent()
                    && api.version().isPresent()) {
                ModuleDescriptor.Version theirs = requires.compiledVersion().get();
                if (release(theirs).compareTo(release(api.version().get())) > 0) {
                    throw new Unloadable("was built for API " + theirs + ", which is newer than this API "
                            + api.version().get());
                }
            }
        }
    }

    private static ModuleDescriptor.Version release(ModuleDescriptor.Version version) {
        return ModuleDescriptor.Version.parse(version.toString().replaceFirst("^(\\d+\\.\\d+).*", "$1"));
    }
}
