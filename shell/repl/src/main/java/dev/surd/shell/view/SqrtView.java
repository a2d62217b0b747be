package dev.surd.shell.view;

import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import dev.surd.engine.notation.Notation;
import dev.surd.engine.result.Failure;
import dev.surd.engine.result.Outcome;
import dev.surd.engine.result.Strategy;
import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import dev.surd.shell.figure.EnclosureChart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A run of one strategy. {@code shown} is the value of trace=. */
public record SqrtView(Root root, Strategy strategy, Outcome outcome, List<Working> preliminaries, String shown)
        implements Result {
    /** Counting the digits that larger bounds prove would take seconds, for a remark. */
    private static final int QUICK_BITS = 1 << 22;

    @Override
    public Fields data() {
        List<Outcome.Entry> steps = outcome.keptSteps();
        return new Fields()
                .put("radicand", root.radicand())
                .put("strategy", strategy.text())
                .put("lower", outcome.enclosure().lower())
                .put("upper", outcome.enclosure().upper())
                .put("exact", outcome.enclosure().isExact())
                .put("stopped", outcome.stopped())
                .put("notes", outcome.notes())
                .put("step_count", outcome.steps())
                .put("steps_omitted", outcome.steps() - steps.size())
                .putAll(Outcomes.labour(outcome.labour()))
                .putEach("steps", steps, Outcomes::step)
                .put("degree", root.degree())
                .put("value", outcome.value())
                .put("hints", outcome.hints())
                .put("preliminaries", preliminaries);
    }

    @Override
    public Document document() {
        Document document = new Document().heading("{} by {}", root, strategy.text());
        Table first = new Table().prose("working for the start");
        preliminaries.forEach(line -> first.row(Outcomes.working(line)));
        document.add(first);
        if (outcome.steps() > 0) {
            Table steps = Outcomes.steps(outcome);
            if (!shown.equals("all")) {
                steps.shortenable("trace=all shows them");
            }
            document.add(steps);
        }
        outcome.notes().forEach(note -> document.paragraph("{}.", note));
        outcome.hints().forEach(hint -> document.paragraph("{}.", hint));
        if (outcome.steps() > 0 || !outcome.enclosure().isExact()) {
            document.note("{}.", Line.join("; ", summary()));
        }
        document.conclusion("{}", Outcomes.statement(root, outcome.enclosure()));
        boolean said = outcome.enclosure().isExact() && outcome.enclosure().hasEnd(outcome.value());
        return said ? document : document.paragraph("The value in hand is {}.", outcome.value());
    }

    private List<Line> summary() {
        List<Line> parts = new ArrayList<>(List.of(Line.counted(outcome.steps(), "step")));
        long omitted = outcome.steps() - outcome.keptSteps().size();
        if (omitted > 0 && !shown.equals("off")) {
            parts.add(Line.of("{} left out of the trace, which keeps 100 MB or \"set maxtrace\" steps", omitted));
        }
        Optional.of(outcome.enclosure())
                .filter(ends -> ends.upper().denominator().bitLength() < QUICK_BITS)
                .flatMap(Outcomes::digits)
                .filter(digits -> digits > 0)
                .ifPresent(digits -> parts.add(Line.of("meets digits={}", digits)));
        outcome.labour().ifPresent(labour -> parts.add(Line.of("labour {}", labour.digitOperations())));
        if (outcome.steps() > 0 && !outcome.trace().isEmpty()) {
            parts.add(Line.of("a new bound is {}", Line.from("marked").styled(Line.Style.MARKED)));
        }
        return parts;
    }

    @Override
    public Optional<Failure> failure() {
        return outcome.failure();
    }

    @Override
    public Optional<Enclosure> answer() {
        return Optional.of(outcome.enclosure());
    }

    @Override
    public Optional<Fraction> inHand() {
        return Optional.of(outcome.value());
    }

    @Override
    public Optional<Chart> chart(Chart.Against axis, Notation notation) {
        return EnclosureChart.of(root, strategy, outcome, axis, notation);
    }
}
