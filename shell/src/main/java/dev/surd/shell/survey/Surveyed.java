package dev.surd.shell.survey;

import dev.surd.api.check.Verdict;
import dev.surd.shell.corpus.Attested;
import dev.surd.shell.explain.Explanation;
import dev.surd.shell.explain.Findings;
import dev.surd.shell.explain.NearMisses;
import dev.surd.shell.result.Fields;
import dev.surd.shell.strategy.Claims;
import java.util.Map;
import java.util.Optional;

/** What a survey keeps of one row: the best explanation, not all of them. */
record Surveyed(
        Attested row,
        Map<String, Verdict> checks,
        Optional<Explanation> best,
        Optional<NearMisses.Miss> slip,
        Map<String, Findings.Scores> scores) {

    Fields data() {
        Fields verdicts = new Fields();
        checks.forEach((id, verdict) -> verdicts.put(id, Claims.word(verdict)));
        return row.data()
                .put("checks", verdicts)
                .put(
                        "methods",
                        scores.entrySet().stream()
                                .filter(method -> method.getValue().free().gives())
                                .map(Map.Entry::getKey)
                                .toList())
                .put("best", best.map(Explanation::data))
                .put("near", slip.map(NearMisses.Miss::data));
    }
}
