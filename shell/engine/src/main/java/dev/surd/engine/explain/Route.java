package dev.surd.engine.explain;

import dev.surd.api.method.PlacedStep;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.strategy.Plan;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Some stages, run: a point from which the search can go on.
 *
 * @param freedom the freedom of each stage, the last in the lowest bits
 * @param found those of the claimed values that have turned up on the way
 */
record Route(List<Plan.Stage> stages, int freedom, Enclosure enclosure, Optional<Long> labour, Set<Fraction> found) {
    static Route origin(Root root, Set<Fraction> given) {
        return new Route(List.of(), 0, root.defaultEnclosure(), Optional.of(0L), given);
    }

    Route then(Move move, PlacedStep last, Set<Fraction> nowFound) {
        return new Route(
                Stream.concat(stages.stream(), Stream.of(move.stage(last.number())))
                        .toList(),
                freedomWith(move),
                last.enclosure(),
                labour.flatMap(before -> last.labour().map(more -> before + more.digitOperations())),
                nowFound);
    }

    int freedomWith(Move move) {
        return freedom << Move.FREEDOM_BITS | move.freedom();
    }

    List<String> methods() {
        return stages.stream().map(stage -> stage.method().id()).toList();
    }

    int choices() {
        return new Plan.Chain(Optional.empty(), List.copyOf(stages)).choices();
    }
}
