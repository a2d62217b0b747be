package dev.surd.shell.strategy;

import static java.math.BigInteger.TEN;

import dev.surd.api.arithmetic.Decimals;
import dev.surd.api.method.Labour;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.shell.notation.Places;
import dev.surd.shell.result.Chart;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which several commands show an outcome. */
public final class Outcomes {
    private static final int MOST_DECIMALS = 40;
    private static final int MOST_POINTS = 400;

    private Outcomes() {}

    /** {@code 265/153 < √3 < 1351/780, so √3 = 1.7320…} */
    public static Line statement(Object subject, Enclosure enclosure) {
        if (enclosure.isExact()) {
            return Line.of("{} = {} exactly", subject, enclosure.lower());
        }
        Line bounds = Line.of("{} < {} < {}", lower(enclosure), subject, upper(enclosure));
        int zeros = Decimals.length(enclosure.upper().denominator())
                - Decimals.length(enclosure.upper().numerator());
        return new Places(10)
                .shared(enclosure, MOST_DECIMALS + Math.max(0, Math.min(zeros, MOST_DECIMALS)), MOST_DECIMALS)
                .map(decimals -> Line.of("{}, so {} = {}…", bounds, subject, decimals))
                .orElse(bounds);
    }

    public static Line lower(Enclosure enclosure) {
        return Line.bound(enclosure.lower(), Side.LOWER);
    }

    public static Line upper(Enclosure enclosure) {
        return Line.bound(enclosure.upper(), Side.UPPER);
    }

    /** The digits that an enclosure proves; none for an exact one, which proves them all. */
    public static Optional<Integer> digits(Enclosure enclosure) {
        return enclosure.provedDigits().stream().boxed().findFirst();
    }

    public static Fields step(Trace.Entry step) {
        return new Fields()
                .put("step", step.number())
                .put("method", step.method())
                .put("found", step.found())
                .put("lower", step.enclosure().lower())
                .put("upper", step.enclosure().upper())
                .put("working", step.working());
    }

    public static Fields labour(Optional<Labour> labour) {
        Optional<Fields> operations = labour.map(counted -> {
            Fields byKind = new Fields();
            Stream.of(Labour.Operation.values())
                    .forEach(kind -> byKind.put(Fields.word(kind) + "s", counted.count(kind)));
            return byKind;
        });
        return new Fields()
                .put("labour", labour.map(Labour::digitOperations))
                .put("operations", operations)
                .put("largest", labour.map(Labour::largest));
    }

    /** Proved digits against steps or labour, a line for each outcome that has them. */
    public static Optional<Chart> chart(Root root, List<String> names, List<Outcome> outcomes, Chart.Against against) {
        List<Chart.Series> series = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            List<Chart.Point> points = points(outcomes.get(i).trace(), against);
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
                        .relabelled(power -> power < 4 ? TEN.pow(power).toString() : "10" + Chart.superscript(power));
        Chart.Axis y = Chart.Axis.covering(
                "proved digits",
                0,
                all.stream().mapToDouble(Chart.Point::y).max().orElseThrow(),
                BigDecimal.ONE);
        return Optional.of(new Chart(Line.of("Proved digits of {}", root).plain(), x, y, series));
    }

    private static List<Chart.Point> points(List<Trace.Entry> trace, Chart.Against against) {
        List<Trace.Entry> steps = trace.stream().filter(Trace.Entry::isStep).toList();
        List<Chart.Point> points = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Trace.Entry step = steps.get(i);
            Optional<Double> x = against == Chart.Against.STEPS
                    ? Optional.of((double) step.number())
                    : step.labour().map(labour -> Math.log10(Math.max(1.0, (double) labour.digitOperations())));
            if ((steps.size() - 1 - i) % (1 + steps.size() / MOST_POINTS) == 0 && x.isPresent()) {
                digits(step.enclosure()).ifPresent(digits -> points.add(new Chart.Point(x.get(), digits)));
            }
        }
        return points;
    }
}
