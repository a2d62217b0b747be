package dev.surd.api.check;

/** A check's answer. */
public enum Verdict {
    /** The bound has the property. */
    YES,
    /** It has not. */
    NO,
    /** The question does not arise, or could not be decided. */
    NOT_APPLICABLE
}
