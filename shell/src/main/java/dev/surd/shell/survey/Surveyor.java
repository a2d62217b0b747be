package dev.surd.shell.survey;

import dev.surd.api.check.Claim;
import dev.surd.api.check.Verdict;
import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.shell.corpus.Attested;
import dev.surd.shell.corpus.Sheet;
import dev.surd.shell.explain.Explainer;
import dev.surd.shell.explain.Findings;
import dev.surd.shell.explain.NearMisses;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.plugin.Catalog;
import dev.surd.shell.session.Settings;
import dev.surd.shell.work.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Surveys rows on every core, each within the time limit, and returns them in their own order. */
final class Surveyor {
    private static final int MOST_THREADS = 4;

    private final Catalog catalog;
    private final Settings settings;
    private final Explainer explainer;
    private final AtomicInteger done = new AtomicInteger();
    private final List<Sheet.Problem> problems = Collections.synchronizedList(new ArrayList<>());
    private final Map<Integer, Failure> failures = new ConcurrentHashMap<>();

    Surveyor(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        this.settings = settings;
        this.explainer = new Explainer(catalog);
    }

    int done() {
        return done.get();
    }

    /** The rows that ended at a limit or in a plugin's fault. */
    List<Sheet.Problem> problems() {
        return problems;
    }

    /** The gravest failure, and of those the first. */
    Optional<Failure> failure() {
        return new TreeMap<>(failures).values().stream().max(Comparator.comparing(Failure::kind));
    }

    List<Surveyed> survey(List<Attested> rows) {
        Budget whole = Budget.current();
        AtomicInteger next = new AtomicInteger();
        Map<Integer, Surveyed> surveyed = new ConcurrentHashMap<>();
        Runnable lane = () -> {
            for (int i = next.getAndIncrement(); i < rows.size() && goesOn(whole); i = next.getAndIncrement()) {
                int index = i;
                try {
                    surveyed.put(
                            i,
                            Job.start(settings.limit(whole), () -> survey(rows.get(index), index))
                                    .await());
                } catch (Failure failure) {
                    if (goesOn(whole)) {
                        failures.put(i, failure.withMessage(rows.get(i).id() + ": " + failure.getMessage()));
                        problems.add(new Sheet.Problem(
                                rows.get(i).line(), rows.get(i).id() + ": " + failure.getMessage()));
                    }
                }
                done.incrementAndGet();
            }
        };
        Stream.generate(() -> CompletableFuture.runAsync(lane, work -> new Thread(work, "surd-survey").start()))
                .limit(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()))
                .toList()
                .forEach(CompletableFuture::join);
        return List.copyOf(new TreeMap<>(surveyed).values());
    }

    private boolean goesOn(Budget whole) {
        try {
            whole.check();
            return true;
        } catch (LimitException interrupted) {
            failures.put(-1, Failure.from(interrupted));
            return false;
        }
    }

    private Surveyed survey(Attested row, int index) {
        Root root = row.root();
        Fraction value = row.bound().value();
        Claim claim = Claim.of(root, value, row.bound().relation().claimedSide(root.sideOf(value)));
        Map<String, Verdict> checks = new LinkedHashMap<>();
        catalog.checks()
                .forEach((id, check) -> checks.put(
                        id,
                        check.check(claim, failure -> failures.putIfAbsent(index, failure))
                                .verdict()));
        Findings findings = explainer.explain(root, List.of(value), Explainer.DEFAULT_DEPTH);
        Budget.checkpoint(); // A row that was cut short would pass for one that nothing explains.
        findings.faults().forEach(fault -> failures.putIfAbsent(index, fault));
        return new Surveyed(
                row,
                checks,
                findings.found().stream().findFirst(),
                findings.near().stream().filter(NearMisses.Miss::oneDigit).findFirst(),
                findings.scores());
    }
}
