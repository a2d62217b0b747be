package dev.surd.shell.view;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Side;
import dev.surd.api.number.Working;
import dev.surd.api.theory.ContinuedFraction;
import dev.surd.engine.numbers.Nearest;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The nearest fractions on each side of a number. */
public record NearestView(Nearest nearest) implements Result {
    @Override
    public Fields data() {
        return new Fields()
                .put("number", nearest.value().working())
                .put("lower", nearest.best().lower())
                .put("upper", nearest.best().upper())
                .put("closest", nearest.best().closest());
    }

    @Override
    public Document document() {
        ContinuedFraction.Best best = nearest.best();
        Working number = nearest.value().working();
        List<Line> limits = new ArrayList<>();
        nearest.maxNumerator().ifPresent(most -> limits.add(Line.of("numerators up to {}", most)));
        nearest.maxDenominator().ifPresent(most -> limits.add(Line.of("denominators up to {}", most)));
        Document document = new Document().heading("{} with {}", number, Line.join(" and ", limits));
        if (best.lower().equals(best.upper())) {
            return document.paragraph("It is {} exactly.", best.closest());
        }
        return document.paragraph(
                        "{} < {} < {}",
                        Line.bound(best.lower(), Side.LOWER),
                        number,
                        Line.bound(best.upper(), Side.UPPER))
                .paragraph("The closest is {}.", best.closest());
    }

    @Override
    public Optional<Enclosure> answer() {
        ContinuedFraction.Best best = nearest.best();
        return best.lower().signum() < 0 ? Optional.empty() : Optional.of(Enclosure.of(best.lower(), best.upper()));
    }
}
