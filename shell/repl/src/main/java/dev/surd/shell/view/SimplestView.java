package dev.surd.shell.view;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import dev.surd.engine.numbers.Real;
import dev.surd.engine.numbers.Simplest;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;

/** The simplest fraction in an interval, with what was asked for as data and in words. */
public record SimplestView(Simplest simplest, Fields asked, Line interval) implements Result {
    public static SimplestView between(Simplest simplest) {
        Working from = simplest.from().working();
        Working to = simplest.to().working();
        return new SimplestView(
                simplest, new Fields().put("from", from).put("to", to), Line.of("from {} to {}", from, to));
    }

    public static SimplestView near(Simplest simplest, Real centre, Fraction distance) {
        return new SimplestView(
                simplest,
                new Fields().put("number", centre.working()).put("within", distance),
                Line.of("within {} of {}", distance, centre.working()));
    }

    @Override
    public Fields data() {
        return new Fields().putAll(asked).put("simplest", simplest.value());
    }

    @Override
    public Document document() {
        return new Document().heading("The fractions {}", interval).paragraph("The simplest is {}.", simplest.value());
    }
}
