package dev.surd.engine.survey;

import dev.surd.api.check.Verdict;
import dev.surd.api.limit.Budget;
import dev.surd.api.number.Fraction;
import dev.surd.engine.check.Checker;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.corpus.Sheet;
import dev.surd.engine.explain.Candidates;
import dev.surd.engine.explain.Question;
import dev.surd.engine.explain.Search;
import dev.surd.engine.explain.Sounding;
import dev.surd.engine.explain.Spelling;
import dev.surd.engine.explain.Way;
import dev.surd.engine.explain.Weighing;
import dev.surd.engine.odds.Sample;
import dev.surd.engine.odds.Track;
import dev.surd.engine.odds.Weight;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.result.Checked;
import dev.surd.engine.result.Failure;
import dev.surd.engine.strategy.Vocabulary;
import dev.surd.engine.strategy.Written;
import dev.surd.engine.work.Job;
import dev.surd.engine.work.Jobs;
import dev.surd.engine.work.Progress;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Surveys a table: each row on a core and within a limit of its own, and then each work as a whole. */
public final class Surveyor {
    /** For the rows that were done when a survey was stopped. */
    private static final Duration TIME_TO_SUM_UP = Duration.ofSeconds(10);

    /** One fine value in a work should not send every method so far on all the others. */
    private static final BigInteger FARTHEST_HORIZON = BigInteger.valueOf(10_000_000);

    private final Catalog catalog;
    private final Candidates candidates;
    private final List<Written> hypotheses;

    /** A work before its rows are searched: how it is rounded, if that is all, and how fine its values are. */
    private record Setting(Weighing weighing, BigInteger horizon) {}

    private record Done(
            SurveyedRow surveyed, Optional<Sample> sample, Map<Way, Track> tracks, List<Hypothesis.Test> tests) {}

    private record Attempt(Attested row, Optional<Done> done, List<Failure> faults) {}

    private record Summed(SurveyedWork work, List<Weight> oddsOfHypotheses) {}

    public Surveyor(Vocabulary vocabulary, List<Written> hypotheses) {
        this.catalog = vocabulary.catalog();
        this.candidates = new Candidates(vocabulary.methods().values());
        this.hypotheses = hypotheses;
    }

    public Surveyed survey(Sheet sheet, Jobs jobs) {
        Map<String, Setting> settings = eachWork(sheet.rows(), row -> row, (work, rows) -> setting(rows));
        List<Attempt> attempts = jobs.map(
                sheet.rows(),
                row -> attempt(row, Objects.requireNonNull(settings.get(row.cell("work")))),
                (row, failure) -> new Attempt(
                        row, Optional.empty(), List.of(failure.withMessage(row.id() + ": " + failure.getMessage()))));
        Optional<Failure> stopped = Job.endOf(Budget.current());
        Stream<Sheet.Problem> unfinished = attempts.stream()
                .filter(attempt -> attempt.done.isEmpty() && stopped.isEmpty())
                .map(attempt -> new Sheet.Problem(attempt.row.line(), attempt.faults.get(0)));
        List<Sheet.Problem> problems = Stream.concat(sheet.problems().stream(), unfinished)
                .sorted(Comparator.comparingLong(Sheet.Problem::line))
                .toList();
        Optional<Failure> gravest = Stream.concat(
                        stopped.stream(), attempts.stream().flatMap(attempt -> attempt.faults.stream()))
                .max(Comparator.comparing(Failure::kind));
        List<Done> done =
                attempts.stream().flatMap(attempt -> attempt.done.stream()).toList();
        return (stopped.isEmpty() ? Budget.current() : Budget.of(TIME_TO_SUM_UP))
                .call(() -> sumUp(done, settings, problems, gravest));
    }

    /** By the name of each work, in the order of their first rows. The works share the cores, and have no limit of their own. */
    private static <T, R> Map<String, R> eachWork(
            List<T> items, Function<T, Attested> row, BiFunction<String, List<T>, R> task) {
        Map<String, List<T>> byWork = items.stream()
                .collect(Collectors.groupingBy(
                        item -> row.apply(item).cell("work"), LinkedHashMap::new, Collectors.toList()));
        Map<String, R> results = new LinkedHashMap<>();
        Jobs.onEveryCore(UnaryOperator.identity(), new Progress())
                .map(
                        List.copyOf(byWork.entrySet()),
                        work -> Map.entry(work.getKey(), task.apply(work.getKey(), work.getValue())),
                        (work, failure) -> {
                            throw failure;
                        })
                .forEach(result -> results.put(result.getKey(), result.getValue()));
        return results;
    }

    private static Question question(Attested row) {
        return new Question(
                row.root(), List.of(new Spelling(row.written(), row.bound().value())), row.year(), Search.USUAL_DEPTH);
    }

    private static Setting setting(List<Attested> rows) {
        List<Sample> samples = rows.stream()
                .flatMap(row -> question(row).samples().stream())
                .distinct()
                .toList();
        BigInteger finest =
                samples.stream().map(sample -> sample.value().denominator()).reduce(BigInteger.ONE, BigInteger::max);
        return new Setting(new Weighing(samples), finest.min(FARTHEST_HORIZON));
    }

    private Attempt attempt(Attested row, Setting setting) {
        Question question = question(row);
        Checked checked = Checker.check(row.statement(), catalog);
        List<Failure> faults = new ArrayList<>(checked.failure().stream().toList());
        Map<String, Verdict> checks = new LinkedHashMap<>();
        checked.bounds().get(0).findings().forEach((id, finding) -> checks.put(id, finding.verdict()));

        Optional<Sample> sample = question.samples().stream().findFirst();
        Sounding sounding = sample.isEmpty() ? Sounding.NONE : Sounding.of(question, candidates, setting.horizon);
        faults.addAll(sounding.faults());
        List<Hypothesis.Test> tests = hypotheses.stream()
                .map(one -> Hypothesis.Test.of(one.plan(), row, faults::add))
                .toList();
        SurveyedRow surveyed = new SurveyedRow(
                row,
                checks,
                question.spellings().get(0).unitsOut(row.root()),
                sounding.best(),
                sounding.slip(),
                scores(row, sounding, setting));
        Budget.checkpoint(); // A row that was cut short would pass for one that nothing explains.
        return new Attempt(row, Optional.of(new Done(surveyed, sample, sounding.tracks(), tests)), faults);
    }

    private static Map<String, SurveyedRow.Score> scores(Attested row, Sounding sounding, Setting setting) {
        Fraction value = row.bound().value();
        BigInteger finest = setting.horizon.max(value.denominator()).shiftLeft(1);
        Map<Fraction, Sample> samples = new HashMap<>();
        Function<Set<Fraction>, Fraction> expected = values -> setting.weighing
                .rounding()
                .expected(values.stream()
                        .filter(other -> other.denominator().compareTo(finest) <= 0)
                        .map(other -> samples.computeIfAbsent(other, unused -> new Sample(row.root(), other, false)))
                        .toList());
        Map<String, SurveyedRow.Score> scores = new TreeMap<>();
        sounding.values()
                .forEach((method, found) -> scores.put(
                        method,
                        new SurveyedRow.Score(
                                found.plain().contains(value) ? 1 : 0,
                                expected.apply(found.plain()),
                                found.free().contains(value) ? 1 : 0,
                                expected.apply(found.free()))));
        return scores;
    }

    private Surveyed sumUp(
            List<Done> done, Map<String, Setting> settings, List<Sheet.Problem> problems, Optional<Failure> failure) {
        Collection<Summed> works = eachWork(
                        done,
                        row -> row.surveyed.row(),
                        (name, rows) -> sumUp(name, rows, Objects.requireNonNull(settings.get(name)).weighing))
                .values();
        List<Hypothesis> tested = new ArrayList<>();
        for (int i = 0; i < hypotheses.size(); i++) {
            Weight odds = Weight.ONE;
            for (Summed work : works) {
                odds = odds.times(work.oddsOfHypotheses.get(i));
            }
            tested.add(new Hypothesis(hypotheses.get(i), odds.figures(), tests(done, i)));
        }
        return new Surveyed(
                done.stream().map(Done::surveyed).toList(),
                works.stream().map(Summed::work).toList(),
                tested,
                problems,
                failure);
    }

    /** The {@code planned} weighing serves unless some row was left unfinished. */
    private Summed sumUp(String name, List<Done> rows, Weighing planned) {
        Map<Sample, Done> distinct = new LinkedHashMap<>();
        rows.forEach(row -> row.sample.ifPresent(sample -> distinct.putIfAbsent(sample, row)));
        List<Sample> samples = List.copyOf(distinct.keySet());
        Weighing weighing = planned.rounding().work().equals(samples) ? planned : new Weighing(samples);
        List<Weight> odds = IntStream.range(0, hypotheses.size())
                .mapToObj(i -> tests(distinct.values(), i).stream()
                        .map(Hypothesis.Test::chance)
                        .toList())
                .map(chances -> chances.isEmpty() ? Weight.ONE : weighing.oddsOfNamed(chances))
                .toList();
        return new Summed(work(name, rows, weighing, distinct.values()), odds);
    }

    private static List<Hypothesis.Test> tests(Collection<Done> rows, int hypothesis) {
        return rows.stream().map(row -> row.tests.get(hypothesis)).toList();
    }

    private SurveyedWork work(String name, List<Done> rows, Weighing weighing, Collection<Done> distinct) {
        Predicate<String> tooEarly = candidates.tooEarly(rows.stream()
                .mapToInt(row -> row.surveyed.row().year().orElse(Integer.MAX_VALUE))
                .max());
        Weighing.Weighed weighed =
                weighing.conclude(distinct.stream().map(Done::tracks).toList(), tooEarly);
        return new SurveyedWork(
                name,
                rows.stream().map(Done::surveyed).toList(),
                weighed.conclusion(),
                rows.stream()
                        .filter(row ->
                                row.sample.filter(weighed.misfits()::contains).isPresent())
                        .map(Done::surveyed)
                        .toList(),
                weighed.conclusion().methods().stream().filter(tooEarly).collect(Collectors.toSet()));
    }
}
