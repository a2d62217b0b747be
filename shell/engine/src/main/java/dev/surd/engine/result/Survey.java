package dev.surd.engine.result;

import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** What each work in a table of attested roots points to. */
@Value.Immutable
@Value.Enclosing
@ResultStyle
public interface Survey {
    /** The works, in the order of their first rows. */
    List<Work> works();

    /** The gravest fault: a row that could not be read, a limit, or a plugin's. */
    Optional<Failure> failure();

    /** The rows that name one work. */
    @Value.Immutable
    interface Work {
        /** Its name. */
        String name();

        /** What its values point to. */
        Conclusion conclusion();

        /** The ids of the rows that the habit of the conclusion does not give. */
        List<String> misfits();
    }
}
