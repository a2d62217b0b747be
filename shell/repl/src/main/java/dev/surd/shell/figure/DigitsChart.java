package dev.surd.shell.figure;

import static java.math.BigInteger.TEN;

import dev.surd.api.number.Root;
import dev.surd.engine.notation.Superscripts;
import dev.surd.engine.result.Outcome;
import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Proved digits against steps or labour. */
public final class DigitsChart {
    private static final int MOST_POINTS = 400;

    private DigitsChart() {}

    /** A line for each outcome that has steps to draw. */
    public static Optional<Chart> of(Root root, List<String> names, List<Outcome> outcomes, Chart.Against against) {
        List<Chart.Series> series = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            List<Chart.Point> points = points(outcomes.get(i).keptSteps(), against);
            if (!points.isEmpty()) {
                series.add(new Chart.Series(names.get(i), points));
            }
        }
        List<Chart.Point> all =
                series.stream().flatMap(line -> line.points().stream()).toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        double least = all.stream().mapToDouble(Chart.Point::x).min().orElseThrow();
        double most = all.stream().mapToDouble(Chart.Point::x).max().orElseThrow();
        Chart.Axis x = against == Chart.Against.STEPS
                ? Chart.Axis.covering("steps", 0, most, BigDecimal.ONE)
                : Chart.Axis.covering("labour, in single-digit operations", least, most, BigDecimal.ONE)
                        .relabelled(power -> power < 4 ? TEN.pow(power).toString() : "10" + Superscripts.of(power));
        Chart.Axis y = Chart.Axis.covering(
                "proved digits",
                0,
                all.stream().mapToDouble(Chart.Point::y).max().orElseThrow(),
                BigDecimal.ONE);
        return Optional.of(new Chart(Line.of("Proved digits of {}", root).plain(), x, y, series));
    }

    private static List<Chart.Point> points(List<Outcome.Entry> steps, Chart.Against against) {

        List<Chart.Point> points = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Outcome.Entry step = steps.get(i);
            Optional<Double> x = against == Chart.Against.STEPS
                    ? Optional.of((double) step.number())
                    : step.labour().map(labour -> Math.log10(Math.max(1.0, (double) labour.digitOperations())));
            if ((steps.size() - 1 - i) % (1 + steps.size() / MOST_POINTS) == 0 && x.isPresent()) {
                step.enclosure().provedDigits().ifPresent(digits -> points.add(new Chart.Point(x.get(), digits)));
            }
        }
        return points;
    }
}
