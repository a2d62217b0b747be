package dev.surd.engine.plugin;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.method.ApproximationMethod;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One plugin and its libraries, apart from every other: a module layer with a class loader of its own. */
record Layer(Origin origin, ClassLoader loader, Optional<Module> module, Set<Path> jars) {
    static Layer of(Jar plugin, List<Jar> libraries) {
        try {
            return ofModules(plugin, libraries);
        } catch (FindException | ResolutionException | LayerInstantiationException e) {
            if (plugin.modular()) {
                throw new Unloadable("cannot be resolved: " + e.getMessage());
            }
            return ofClassPath(plugin, libraries);
        }
    }

    private static Layer ofModules(Jar plugin, List<Jar> libraries) {
        ModuleFinder own = ModuleFinder.of(plugin.path());
        ModuleFinder others = ModuleFinder.of(libraries.stream()
                .filter(jar -> !plugin.modular() || canBeModule(jar))
                .map(Jar::path)
                .toArray(Path[]::new));
        String name = own.findAll().iterator().next().descriptor().name();
        Set<String> roots = new HashSet<>(Set.of(name));
        if (!plugin.modular()) {
            // A plain jar does not say what it needs.
            others.findAll().forEach(library -> roots.add(library.descriptor().name()));
        }
        // Libraries come after the parent, so that a plugin and the shell always share one API.
        ModuleLayer parent = ModuleLayer.boot();
        Configuration configuration = parent.configuration().resolve(own, others, roots);
        ModuleLayer layer = parent.defineModulesWithOneLoader(configuration, Layer.class.getClassLoader());
        Module module = layer.findModule(name).orElseThrow();
        Set<Path> jars = Stream.concat(own.findAll().stream(), others.findAll().stream())
                .filter(reference ->
                        layer.findModule(reference.descriptor().name()).isPresent())
                .map(ModuleReference::location)
                .flatMap(Optional::stream)
                .map(Path::of)
                .collect(Collectors.toSet());
        return new Layer(
                Origin.of(module, Optional.of(plugin.path())), layer.findLoader(name), Optional.of(module), jars);
    }

    private static boolean canBeModule(Jar jar) {
        try {
            return !ModuleFinder.of(jar.path()).findAll().isEmpty();
        } catch (FindException e) {
            return false;
        }
    }

    /** The module system refuses a class in no package, and a file name such as 2nd-try.jar. */
    private static Layer ofClassPath(Jar plugin, List<Jar> libraries) {
        List<Path> jars = Stream.concat(Stream.of(plugin), libraries.stream())
                .map(Jar::path)
                .toList();
        URL[] urls = new URL[jars.size()];
        try {
            for (int i = 0; i < urls.length; i++) {
                urls[i] = jars.get(i).toUri().toURL();
            }
        } catch (MalformedURLException e) {
            throw Unloadable.from(e);
        }
        return new Layer(
                Origin.of(plugin.path()),
                new URLClassLoader(urls, Layer.class.getClassLoader()),
                Optional.empty(),
                Set.copyOf(jars));
    }

    boolean uses(Jar library) {
        return jars.contains(library.path());
    }

    /** ServiceLoader offers the built-in providers too; only this layer's are made. */
    List<Object> providers() {
        Map<Class<?>, Object> providers = new LinkedHashMap<>();
        for (Class<?> service : List.of(ApproximationMethod.class, BoundCheck.class)) {
            ServiceLoader<?> services = module.isPresent()
                    ? ServiceLoader.load(module.get().getLayer(), service)
                    : ServiceLoader.load(service, loader);
            services.stream()
                    .takeWhile(provider -> module.isEmpty() || !isBuiltIn(provider))
                    .filter(provider -> !isBuiltIn(provider))
                    .forEach(provider -> {
                        Object made = provider.get();
                        providers.putIfAbsent(made.getClass(), made);
                    });
        }
        return List.copyOf(providers.values());
    }

    private static boolean isBuiltIn(ServiceLoader.Provider<?> provider) {
        // A provider() factory method may be declared to return the service's own type.
        return !provider.type().isInterface()
                && ModuleLayer.boot().equals(provider.type().getModule().getLayer());
    }
}
