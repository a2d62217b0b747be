package dev.surd.shell.figure;

import dev.surd.api.number.Root;
import dev.surd.engine.result.Outcome;
import dev.surd.shell.document.Chart;
import java.util.List;
import java.util.Optional;

/** The name that SqrtView still calls. */
public final class DigitsChart {
    private DigitsChart() {}

    public static Optional<Chart> of(Root root, List<String> names, List<Outcome> outcomes, Chart.Against against) {
        return AccuracyChart.of(root, names, outcomes, against);
    }
}
