package dev.surd.engine.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.surd.api.limit.Budget;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.corpus.Sheet;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.strategy.Vocabulary;
import dev.surd.engine.work.Jobs;
import dev.surd.engine.work.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The two figures of docs/explain.md. {@code -Dsurd.rounds=N} tries N times as many works. */
class CalibrationTest {
    private static final int ROUNDS = Integer.getInteger("surd.rounds", 1);
    private static final long SEED = Long.getLong("surd.seed", 1);

    private static final List<String> STRATEGIES = List.of(
            "hero steps=1",
            "hero steps=2",
            "hero steps=K",
            "hero from=lower steps=1",
            "hero from=upper steps=2",
            "hero from=lower steps=1 keep=3600",
            "hultsch steps=1",
            "hultsch from=lower steps=2",
            "secant steps=1",
            "secant steps=K",
            "ladder steps=2",
            "ladder steps=K",
            "mediant steps=4",
            "mediant steps=9",
            "bisect steps=5",
            "cf steps=3",
            "cf steps=5",
            "cf scale=2 steps=4",
            "chakravala steps=2",
            "secant steps=1 then hero from=last steps=1");

    private static List<SurveyedWork> survey(List<Attested> rows) {
        Surveyor surveyor = new Surveyor(new Vocabulary(new Catalog()), List.of());
        Surveyed surveyed = Budget.of(Duration.ofHours(1))
                .call(() -> surveyor.survey(
                        new Sheet(rows, List.of()), Jobs.onEveryCore(UnaryOperator.identity(), new Progress())));
        assertThat(surveyed.failure()).isEmpty();
        return surveyed.works();
    }

    @Test
    void atMostOneRoundedWorkInAHundredPointsToAMethod() {
        InventedWorks invented = new InventedWorks(SEED);
        List<String> wrong = new ArrayList<>();
        int works = 0;
        for (int round = 0; round < 5 * ROUNDS; round++) {
            List<Attested> rows = new ArrayList<>();
            invented.roundings().forEach((way, scribe) -> rows.addAll(invented.rounded(way, scribe.get())));
            for (SurveyedWork work : survey(rows)) {
                works++;
                if (!work.conclusion().methods().isEmpty()) {
                    wrong.add(work.name() + " of " + work.rows().size() + ": " + work.conclusion());
                }
            }
        }
        System.out.println(wrong.size() + " of " + works + " rounded works point to a method " + wrong);
        assertThat(wrong).hasSizeLessThanOrEqualTo(works / 100);
    }

    @Test
    void worksOfOneMethodWithASlipAreTracedToIt() {
        InventedWorks invented = new InventedWorks(SEED);
        List<String> missed = new ArrayList<>();
        int works = 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (SurveyedWork work : survey(STRATEGIES.stream()
                    .flatMap(strategy -> invented.madeBy(strategy, strategy).stream())
                    .toList())) {
                works++;
                if (!work.conclusion().methods().contains(work.name().split(" ", -1)[0])) {
                    missed.add(work.name() + ": " + work.conclusion());
                }
            }
        }
        System.out.println((works - missed.size()) + " of " + works + " works are traced; not " + missed);
        assertThat(missed).hasSizeLessThanOrEqualTo(works / 20);
    }
}
