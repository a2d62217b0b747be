package dev.surd.engine.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** What a value, or all the values of a work, point to. */
@Value.Immutable
@ResultStyle
public interface Conclusion {
    /** The methods pointed to, likeliest first, which the values cannot tell apart. None, unless the odds reach 100. */
    List<String> methods();

    /** How many times likelier the values are under some procedure than under rounding alone, to two figures. */
    BigDecimal odds();

    /** In words, the way of working that fits best; or, with no method, the way of rounding, if one gives half of the values. */
    Optional<String> habit();
}
