package dev.surd.api.method;

/** Why a run ended. */
public enum Stopped {
    /** A stop was met, or the root was hit. */
    GOAL,
    /** The enclosure passed the value of {@code until} without finding it. */
    PASSED,
    /** The method had no more steps. */
    FINISHED,
    /** A limit was reached, or the run was cancelled. */
    LIMIT,
    /** The method broke its contract. */
    FAILED
}
