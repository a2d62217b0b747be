package dev.surd.engine.plugin;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.PluginException;
import dev.surd.engine.result.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What one module, jar or source file provides, or why it could not be loaded. */
public record Plugin(Origin origin, List<LoadedMethod> methods, List<LoadedCheck> checks, Optional<Failure> failure) {
    static Plugin of(Origin origin, List<Object> providers) {
        List<LoadedMethod> methods = new ArrayList<>();
        List<LoadedCheck> checks = new ArrayList<>();
        for (Object provider : providers) {
            if (provider instanceof ApproximationMethod method) {
                methods.add(new LoadedMethod(method, origin));
            }
            if (provider instanceof BoundCheck check) {
                checks.add(new LoadedCheck(check, origin));
            }
        }
        return providers.isEmpty()
                ? failed(origin, "provides no ApproximationMethod and no BoundCheck")
                : new Plugin(origin, methods, checks, Optional.empty());
    }

    /** The cause completes a sentence that starts with the plugin's name. */
    static Plugin failed(Origin origin, String cause) {
        Failure failure = Failure.from(new PluginException(origin.name(), cause));
        return new Plugin(origin, List.of(), List.of(), Optional.of(failure));
    }

    /** As "method ID" and "check ID". */
    public List<String> provides() {
        return Stream.concat(
                        methods.stream().map(method -> "method " + method.id()),
                        checks.stream().map(check -> "check " + check.id()))
                .toList();
    }
}
