package dev.surd.engine.survey;

import dev.surd.api.check.Verdict;
import dev.surd.api.number.Fraction;
import dev.surd.engine.explain.Findings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One work's inexact values, and how each method and each check does on them. */
public record WorkSummary(
        String work, List<Surveyed> rows, int inexact, List<MethodSum> methods, Map<String, Long> passes) {
    /** How many values a method gives, beside the sum of its chances. */
    public record Sum(long gives, Fraction expected) {
        Fraction surplus() {
            return Fraction.of(gives).minus(expected);
        }
    }

    /** As the method stands, and with its options free. */
    public record MethodSum(String method, Sum plain, Sum free) {}

    public static List<WorkSummary> of(List<Surveyed> rows) {
        Map<String, List<Surveyed>> byWork = rows.stream()
                .collect(Collectors.groupingBy(row -> row.row().cell("work"), LinkedHashMap::new, Collectors.toList()));
        return byWork.entrySet().stream()
                .map(work -> of(work.getKey(), work.getValue()))
                .toList();
    }

    private static WorkSummary of(String work, List<Surveyed> rows) {
        List<Surveyed> inexact =
                rows.stream().filter(row -> !row.scores().isEmpty()).toList();
        Map<String, List<Findings.Scores>> byMethod = new TreeMap<>();
        Map<String, Long> passes = new LinkedHashMap<>();
        for (Surveyed row : inexact) {
            row.scores()
                    .forEach((method, scores) -> byMethod.computeIfAbsent(method, unused -> new ArrayList<>())
                            .add(scores));
            row.checks().forEach((check, verdict) -> passes.merge(check, verdict == Verdict.YES ? 1L : 0L, Long::sum));
        }
        List<MethodSum> methods = byMethod.entrySet().stream()
                .map(method -> new MethodSum(
                        method.getKey(),
                        sum(method.getValue(), Findings.Scores::plain),
                        sum(method.getValue(), Findings.Scores::free)))
                .sorted(Comparator.comparing(
                                (MethodSum sum) -> sum.plain.surplus().max(sum.free.surplus()))
                        .reversed())
                .toList();
        return new WorkSummary(work, rows, inexact.size(), methods, passes);
    }

    private static Sum sum(List<Findings.Scores> scores, Function<Findings.Scores, Findings.Score> which) {
        List<Findings.Score> chosen = scores.stream().map(which).toList();
        return new Sum(
                chosen.stream().filter(Findings.Score::gives).count(),
                chosen.stream().map(Findings.Score::chance).reduce(Fraction.ZERO, Fraction::plus));
    }
}
