package dev.surd.shell.figure;

import dev.surd.api.number.Fraction;
import dev.surd.engine.polygon.Perimeter;
import dev.surd.engine.polygon.Polygon;
import dev.surd.engine.syntax.Keyword;
import dev.surd.shell.document.Chart;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The two bounds closing in. */
public final class PiChart {
    /** After this no picture can tell them apart. */
    private static final int MOST_DOUBLINGS = 7;

    private static final Fraction OFF_THE_PAGE = Fraction.of(1000);

    private PiChart() {}

    public static Chart of(List<Perimeter> perimeters, int doublings) {
        List<Chart.Series> series = perimeters.stream().map(PiChart::line).toList();
        DoubleSummaryStatistics range = series.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(Chart.Point::y)
                .summaryStatistics();
        return new Chart(
                "The polygons close in on π",
                Chart.Axis.covering("sides", 0, Math.min(doublings, MOST_DOUBLINGS), BigDecimal.ONE)
                        .relabelled(Polygon::sidesText),
                Chart.Axis.covering("bound on π", range.getMin(), range.getMax(), new BigDecimal("0.01")),
                series);
    }

    private static Chart.Series line(Perimeter perimeter) {
        Polygon polygon = perimeter.polygon();
        return new Chart.Series(
                Keyword.of(polygon) + " polygon",
                perimeter.stages().stream()
                        .filter(stage -> stage.doublings() <= MOST_DOUBLINGS)
                        .map(stage -> new Chart.Point(
                                stage.doublings(),
                                Double.parseDouble(polygon.decimal(stage.bound().min(OFF_THE_PAGE), 6))))
                        .toList());
    }
}
