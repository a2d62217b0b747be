package dev.surd.engine.survey;

import dev.surd.api.check.Verdict;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.explain.Explanation;
import dev.surd.engine.explain.Findings;
import dev.surd.engine.explain.NearMisses;
import java.util.Map;
import java.util.Optional;

/** What a survey keeps of one row: the best explanation, not all of them. */
public record Surveyed(
        Attested row,
        Map<String, Verdict> checks,
        Optional<Explanation> best,
        Optional<NearMisses.Miss> slip,
        Map<String, Findings.Scores> scores) {}
