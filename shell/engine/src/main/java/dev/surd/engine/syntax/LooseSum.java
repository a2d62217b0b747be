package dev.surd.engine.syntax;

import dev.surd.engine.result.Failure;

/**
 * The place of a sum written without plus signs, such as 591 1/8. An operator next to it could be taken to apply to all
 * of it, or to one part.
 *
 * @param joint where its last part starts
 */
record LooseSum(int start, int joint, int end) {
    /** The refusal of this sum and of the operation on it that has just been read. */
    Failure beforeOperator(Readings readings, int operator) {
        Cursor in = readings.in();
        String operation = in.quoteFrom(operator);
        return readings.refuse(
                start,
                "(" + in.quote(start, end) + ")" + operation,
                in.quote(start, joint) + " + (" + in.quote(joint, end) + ")" + operation);
    }

    /** The refusal of what was read from an index up to and including this sum. */
    Failure afterOperator(Readings readings, int from) {
        Cursor in = readings.in();
        String operation = in.quote(from, start);
        return readings.refuse(
                from,
                operation + "(" + in.quote(start, end) + ")",
                operation + in.quote(start, joint) + " + " + in.quote(joint, end));
    }
}
