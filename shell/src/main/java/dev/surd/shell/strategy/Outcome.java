package dev.surd.shell.strategy;

import dev.surd.api.method.Labour;
import dev.surd.api.method.Stopped;
import dev.surd.api.number.Enclosure;
import dev.surd.shell.failure.Failure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How the run of a whole strategy ended. The notes are what its stages had to say. */
public record Outcome(
        Enclosure enclosure,
        long steps,
        Stopped stopped,
        Optional<Labour> labour,
        List<String> notes,
        Optional<Failure> failure,
        List<Trace.Entry> trace) {
    /** The steps that the trace kept, without the starts of stages. */
    public List<Trace.Entry> keptSteps() {
        return trace.stream().filter(Trace.Entry::isStep).toList();
    }

    /** What cut it short, and then its notes. */
    public List<String> remarks() {
        return Stream.concat(failure.map(Failure::getMessage).stream(), notes.stream())
                .toList();
    }
}
