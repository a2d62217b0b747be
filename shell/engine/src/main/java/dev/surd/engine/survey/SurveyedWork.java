package dev.surd.engine.survey;

import dev.surd.api.check.Verdict;
import dev.surd.api.number.Fraction;
import dev.surd.engine.result.Conclusion;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** One work, and what its values point to. {@code misfits} are the rows that the habit of the conclusion does not give. */
public record SurveyedWork(
        String name,
        List<SurveyedRow> rows,
        Conclusion conclusion,
        List<SurveyedRow> misfits,
        Set<String> anachronisms) {
    public List<SurveyedRow> inexact() {
        return rows.stream().filter(row -> !row.isExact()).toList();
    }

    public boolean habitGives(SurveyedRow row) {
        return conclusion.habit().isPresent() && !misfits.contains(row);
    }

    /** By method, those that give most beyond what rounding would first. */
    public Map<String, SurveyedRow.Score> scores() {
        Map<String, SurveyedRow.Score> sums = new TreeMap<>();
        rows.forEach(
                row -> row.scores().forEach((method, score) -> sums.merge(method, score, SurveyedRow.Score::plus)));
        Map<String, SurveyedRow.Score> ranked = new LinkedHashMap<>();
        sums.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparing(score -> score.expected().minus(Fraction.of(score.gives())))))
                .forEach(sum -> ranked.put(sum.getKey(), sum.getValue()));
        return ranked;
    }

    /** By check, how many of the inexact values pass it. */
    public Map<String, Long> passes() {
        Map<String, Long> passes = new LinkedHashMap<>();
        inexact()
                .forEach(row -> row.checks()
                        .forEach((check, verdict) -> passes.merge(check, verdict == Verdict.YES ? 1L : 0L, Long::sum)));
        return passes;
    }

    /** The methods that its text states, which take no part in the odds. */
    public List<String> stated() {
        return rows.stream()
                .map(row -> row.row().cell("stated_method"))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }
}
