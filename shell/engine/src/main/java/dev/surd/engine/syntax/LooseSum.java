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
    Failure beforeOperator(Cursor in, int operator) {
        String operation = in.quoteFrom(operator);
        return in.ambiguous(
                start,
                "(" + in.quote(start, end) + ")" + operation,
                in.quote(start, joint) + " + (" + in.quote(joint, end) + ")" + operation);
    }

    /** The refusal of what was read from an index up to and including this sum. */
    Failure afterOperator(Cursor in, int from) {
        String operation = in.quote(from, start);
        return in.ambiguous(
                from,
                operation + "(" + in.quote(start, end) + ")",
                operation + in.quote(start, joint) + " + " + in.quote(joint, end));
    }
}
