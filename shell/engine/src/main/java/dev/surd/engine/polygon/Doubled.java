package dev.surd.engine.polygon;

import dev.surd.engine.result.Failure;
import dev.surd.engine.result.PiBounds;
import dev.surd.engine.value.ImmutablePiBounds;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What one polygon or both prove of π. {@code digits} are the places of exact polygons. */
public record Doubled(List<Perimeter> perimeters, OptionalInt digits, Optional<Failure> failure) {
    public Optional<Perimeter> of(Polygon polygon) {
        return perimeters.stream()
                .filter(perimeter -> perimeter.polygon() == polygon)
                .findFirst();
    }

    public int doublings() {
        return perimeters.stream()
                .flatMap(perimeter -> perimeter.stages().stream())
                .mapToInt(Perimeter.Stage::doublings)
                .max()
                .orElse(0);
    }

    public PiBounds bounds() {
        return ImmutablePiBounds.of(
                Polygon.sidesAfter(doublings()),
                of(Polygon.INNER).flatMap(Perimeter::bound),
                of(Polygon.OUTER).flatMap(Perimeter::bound),
                failure);
    }
}
