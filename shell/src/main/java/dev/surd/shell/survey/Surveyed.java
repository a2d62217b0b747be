package dev.surd.shell.survey;

import dev.surd.api.check.Verdict;
import dev.surd.shell.corpus.Attested;
import dev.surd.shell.explain.Explanation;
import dev.surd.shell.explain.Findings;
import dev.surd.shell.explain.NearMisses;
import dev.surd.shell.result.Fields;
import dev.surd.shell.strategy.Claims;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What a survey keeps of one row: the best explanation, not all of them. */
record Surveyed(
        Attested row,
        Map<String, Verdict> checks,
        Optional<Explanation> best,
        Optional<NearMisses.Miss> slip,
        Map<String, List<Findings.Score>> scores) {

    Fields data() {
        Fields verdicts = new Fields();
        checks.forEach((id, verdict) -> verdicts.put(id, Claims.word(verdict)));
        return row.data()
                .put("checks", verdicts)
                .put(
                        "methods",
                        scores.keySet().stream()
                                .filter(id -> Objects.requireNonNull(scores.get(id)).stream()
                                        .anyMatch(Findings.Score::gives))
                                .toList())
                .put("best", best.map(Explanation::data))
                .put("near", slip.map(NearMisses.Miss::data));
    }
}
