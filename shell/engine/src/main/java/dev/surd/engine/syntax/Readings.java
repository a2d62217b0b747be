package dev.surd.engine.syntax;

import dev.surd.engine.result.Failure;
import java.util.Optional;

/** Refuses arithmetic that has two readings. A way to write one is offered only after it has been tried. */
record Readings(Cursor in, Scope scope, boolean tries) {
    private static final String TWO = "has two readings";

    /** For what was read since an index. */
    Failure refuse(int start, String oneWay, String otherWay) {
        if (!tries || Math.max(oneWay.length(), otherWay.length()) > Cursor.LONGEST_HINT) {
            return in.ambiguous(start);
        }
        Optional<String> oneFault = faultOf(oneWay);
        Optional<String> otherFault = faultOf(otherWay);
        if (oneFault.isEmpty() && otherFault.isEmpty()) {
            return in.ambiguous(start, oneWay, otherWay);
        }
        if (oneFault.isEmpty() || otherFault.isEmpty()) {
            String way = oneFault.isEmpty() ? oneWay : otherWay;
            return in.error(start, "\"" + in.shortlyFrom(start) + "\" " + TWO + "; for one of them, write " + way);
        }
        // If both fail alike, as √2 + √3 does, the choice is not the trouble.
        return oneFault.equals(otherFault) && !oneFault.get().contains(TWO)
                ? in.error(start, oneFault.get())
                : in.ambiguous(start);
    }

    private Optional<String> faultOf(String way) {
        Cursor alone = new Cursor(way);
        try {
            new Arithmetic(new Readings(alone, scope, false), Roots.BareWord.ONE_NUMBER).ratio();
            alone.expectEnd();
            return Optional.empty();
        } catch (Failure failure) {
            return failure.kind() == Failure.Kind.INPUT ? Optional.of(failure.getMessage()) : Optional.empty();
        }
    }
}
