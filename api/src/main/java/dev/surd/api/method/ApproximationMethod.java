package dev.surd.api.method;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A procedure that proposes fractions near a square root. Provide one as a service, with a public constructor that
 * takes nothing. One instance serves many runs, on several threads at once, so the state of a run belongs in its
 * {@link Steps}. The same request must always give the same steps.
 */
public interface ApproximationMethod {
    /** Every method that {@link ServiceLoader} finds, in the order of their ids. */
    static List<ApproximationMethod> discover() {
        return ServiceLoader.load(ApproximationMethod.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(method -> method.description().id()))
                .toList();
    }

    /** The method with this id, if {@link #discover} finds one. */
    static Optional<ApproximationMethod> find(String id) {
        return discover().stream()
                .filter(method -> method.description().id().equals(id))
                .findFirst();
    }

    /** What this method is, and the options that it takes. */
    Description description();

    /** Begins a run. The steps are asked for one at a time, and only until a stop is met. */
    Steps steps(Request request);

    /** The one side that this run can improve, if it cannot improve both. {@code digits=} then judges that side. */
    default Optional<Side> onlySide(Request request) {
        return Optional.empty();
    }

    /**
     * Goes straight to step number {@code step} ≥ 1, if this method can do so for this request. The result holds that
     * step's values and also the closest value found on each side up to it. Answer only if the run is endless and its
     * denominators never fall: the runner searches among leaps for the first step that meets a stop.
     */
    default Optional<Step> leap(Request request, long step) {
        return Optional.empty();
    }

    /**
     * The settings of its options that are worth trying when somebody asks whether this method could have given a
     * value. Offers that depend on the value make it likelier that the method fits by chance, and that is reported.
     */
    default List<Options> offers(Root root, Fraction value) {
        return List.of();
    }

    /** A check that every value of this method passes, so that a value that fails it cannot have come from here. */
    default Optional<Guarantee> guarantee() {
        return Optional.empty();
    }
}
