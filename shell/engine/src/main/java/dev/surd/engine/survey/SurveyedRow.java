package dev.surd.engine.survey;

import dev.surd.api.check.Verdict;
import dev.surd.api.number.Fraction;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.explain.NearMiss;
import dev.surd.engine.notation.Places;
import dev.surd.engine.result.Explanation;
import java.util.Map;
import java.util.Optional;

/** What a survey keeps of one row. {@code scores} are by method, and there are none for an exact root. */
public record SurveyedRow(
        Attested row,
        Map<String, Verdict> checks,
        Fraction unitsOut,
        Optional<Explanation.Found> best,
        Optional<NearMiss> slip,
        Map<String, Score> scores) {
    /** How many values a method gives from its default start, and how many it would if the work were only rounded. */
    public record Score(int gives, Fraction expected, int givesWithOptions, Fraction expectedWithOptions) {
        Score plus(Score other) {
            return new Score(
                    gives + other.gives,
                    expected.plus(other.expected),
                    givesWithOptions + other.givesWithOptions,
                    expectedWithOptions.plus(other.expectedWithOptions));
        }
    }

    /** Whether it is an end of the default enclosure, which needs no method. */
    public boolean isAnEnd() {
        return row.root().defaultEnclosure().hasEnd(row.bound().value());
    }

    public String unitsOutToTwoPlaces() {
        return new Places(10).nearest(unitsOut, 2);
    }

    public boolean isExact() {
        return row.root().exact().isPresent();
    }
}
