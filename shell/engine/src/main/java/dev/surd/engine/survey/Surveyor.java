package dev.surd.engine.survey;

import dev.surd.api.check.Verdict;
import dev.surd.api.limit.Budget;
import dev.surd.engine.check.Checker;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.corpus.Sheet;
import dev.surd.engine.explain.Explainer;
import dev.surd.engine.explain.Findings;
import dev.surd.engine.explain.NearMisses;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.result.Checked;
import dev.surd.engine.result.Failure;
import dev.surd.engine.work.Job;
import dev.surd.engine.work.Jobs;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Surveys rows on every core, each within a limit of its own. */
public final class Surveyor {
    private final Catalog catalog;
    private final Explainer explainer;

    /** The rows that were surveyed, those that were not, and the gravest failure. */
    public record Survey(List<Surveyed> rows, List<Sheet.Problem> problems, Optional<Failure> failure) {}

    private record Attempt(Attested row, Optional<Surveyed> surveyed, List<Failure> faults) {}

    public Surveyor(Catalog catalog) {
        this.catalog = catalog;
        this.explainer = new Explainer(catalog);
    }

    public Survey survey(Sheet sheet, Jobs jobs) {
        List<Attempt> attempts = jobs.map(
                sheet.rows(),
                this::survey,
                (row, failure) -> new Attempt(
                        row, Optional.empty(), List.of(failure.withMessage(row.id() + ": " + failure.getMessage()))));
        Optional<Failure> interruption = Job.endOf(Budget.current());
        Stream<Sheet.Problem> unfinished = attempts.stream()
                .filter(attempt -> attempt.surveyed.isEmpty() && interruption.isEmpty())
                .map(attempt -> new Sheet.Problem(attempt.row.line(), attempt.faults.get(0)));
        return new Survey(
                attempts.stream().flatMap(attempt -> attempt.surveyed.stream()).toList(),
                Stream.concat(sheet.problems().stream(), unfinished)
                        .sorted(Comparator.comparingLong(Sheet.Problem::line))
                        .toList(),
                Stream.concat(interruption.stream(), attempts.stream().flatMap(attempt -> attempt.faults.stream()))
                        .max(Comparator.comparing(Failure::kind)));
    }

    private Attempt survey(Attested row) {
        Checked checked = Checker.check(row.statement(), catalog);
        Map<String, Verdict> checks = new LinkedHashMap<>();
        checked.bounds().get(0).findings().forEach((id, finding) -> checks.put(id, finding.verdict()));
        Findings findings = explainer.explain(row.root(), List.of(row.bound().value()), Explainer.DEFAULT_DEPTH);
        Budget.checkpoint(); // A row that was cut short would pass for one that nothing explains.
        Surveyed surveyed = new Surveyed(
                row,
                checks,
                findings.found().stream().findFirst(),
                findings.near().stream().filter(NearMisses.Miss::oneDigit).findFirst(),
                findings.scores());
        return new Attempt(
                row,
                Optional.of(surveyed),
                Stream.concat(checked.failure().stream(), findings.faults().stream())
                        .toList());
    }
}
