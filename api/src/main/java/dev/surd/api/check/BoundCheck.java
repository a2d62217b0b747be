package dev.surd.api.check;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/**
 * A property that a bound on a root may have. Provide one as a service, with a public constructor that takes nothing.
 * One instance serves several threads at once, and the same claim must always get the same finding.
 */
public interface BoundCheck {
    /** Every check that {@link ServiceLoader} finds, in the order of their ids. */
    static List<BoundCheck> discover() {
        return ServiceLoader.load(BoundCheck.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(check -> check.description().id()))
                .toList();
    }

    /** What this check is. */
    CheckDescription description();

    /**
     * Answers for any claim on a root of one of its {@link CheckDescription#degrees degrees}. The claim may be false,
     * its value may be negative, and its root may be exact or 0.
     */
    Finding check(Claim claim);
}
