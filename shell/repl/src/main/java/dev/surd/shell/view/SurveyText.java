package dev.surd.shell.view;

import dev.surd.api.number.Side;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.result.Conclusion;
import dev.surd.engine.result.Explanation;
import dev.surd.engine.result.Failure;
import dev.surd.engine.survey.Hypothesis;
import dev.surd.engine.survey.Surveyed;
import dev.surd.engine.survey.SurveyedRow;
import dev.surd.engine.survey.SurveyedWork;
import dev.surd.shell.document.Advice;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays out a survey for a reader: for each work its verdict, its rows, and those that do not fit. */
final class SurveyText {
    private static final int MISFITS_NAMED = 12;

    private static final BigDecimal WORTH_NAMING = new BigDecimal("0.2");

    private final SurveyView view;
    private final Surveyed surveyed;
    private final Document document = new Document();

    SurveyText(SurveyView view) {
        this.view = view;
        this.surveyed = view.surveyed();
    }

    Document document() {
        document.heading(
                "A survey of {}{}",
                Line.counted(surveyed.rows().size(), "root"),
                view.file().map(name -> " in " + name).orElse(""));
        if (surveyed.failure()
                .filter(failure -> failure.kind() == Failure.Kind.LIMIT)
                .isPresent()) {
            document.paragraph("It met a limit, so a verdict may rest on only some of a work's rows.");
        }
        surveyed.works().forEach(this::work);
        if (!surveyed.hypotheses().isEmpty()) {
            hypotheses();
        }
        Table unread = new Table().right("line").prose("was not surveyed, because");
        surveyed.problems().forEach(problem -> unread.row(problem.line(), Advice.message(problem.failure())));
        Table doubtful = new Table().right("line").prose("warning");
        view.warnings().forEach(warning -> doubtful.row(warning.line(), warning.message()));
        document.add(doubtful).add(unread);
        return legend();
    }

    private Document legend() {
        boolean early =
                surveyed.works().stream().anyMatch(work -> !work.anachronisms().isEmpty())
                        || surveyed.rows().stream()
                                .flatMap(row -> worthNaming(row).stream())
                                .anyMatch(Explanation.Found::anachronism);
        return document.note(
                "\"out\" is the value less the root, in its last place. A row's odds are its own, and under 100 to 1 show nothing; \"explain\" gives its other accounts.{}{}",
                early ? " † marks a method that no text shows so early." : "",
                view.caveat().map(caveat -> " " + caveat).orElse(""));
    }

    private void work(SurveyedWork work) {
        if (!work.name().isEmpty()) {
            String date = work.rows().get(0).row().cell("date");
            document.heading("{}{}", work.name(), date.isEmpty() ? "" : " (" + date + ")");
        }
        verdict(work);
        Table table = new Table()
                .left("id")
                .prose("value")
                .right("out")
                .prose("likeliest account")
                .right("odds");
        for (SurveyedRow row : work.rows()) {
            Optional<Explanation.Found> best = worthNaming(row);
            table.row(
                    row.row().id(),
                    Sources.asWritten(row.row()),
                    Line.from(row.unitsOutToTwoPlaces())
                            .styled(work.misfits().contains(row) ? Line.Style.BAD : Line.Style.PLAIN),
                    best.map(Conclusions::strategy).orElse(Line.faint(withoutAStrategy(row, work))),
                    best.map(found -> Conclusions.odds(found.odds())).orElse(""));
        }
        document.add(table.shortenable("--format csv gives them"));
        work.rows()
                .forEach(row ->
                        remarks(row, work.misfits().contains(row) || row.best().isEmpty()));
    }

    /** Some strategy gives almost any rounded root, so to name one for each would find methods everywhere. */
    private static Optional<Explanation.Found> worthNaming(SurveyedRow row) {
        return row.best()
                .filter(best -> !row.isAnEnd())
                .filter(best -> best.odds().compareTo(best.anachronism() ? BigDecimal.ONE : WORTH_NAMING) >= 0);
    }

    private static String withoutAStrategy(SurveyedRow row, SurveyedWork work) {
        if (row.isExact()) {
            return "exact";
        }
        if (work.habitGives(row)) {
            return work.conclusion().methods().isEmpty() ? "that rounding" : "that habit";
        }
        return row.best().isEmpty() ? "none found" : "no sign of a method";
    }

    private void verdict(SurveyedWork work) {
        Conclusion conclusion = work.conclusion();
        int values = (int) work.inexact().stream()
                .map(row -> List.of(row.row().root(), row.row().bound().value()))
                .distinct()
                .count();
        document.conclusion(
                "{}",
                values == 0
                        ? "The roots are exact, and say nothing of a method."
                        : Conclusions.sentence(conclusion, values, work.anachronisms()::contains));
        if (!conclusion.methods().isEmpty()) {
            conclusion.habit().ifPresent(habit -> document.paragraph("The likeliest habit: {}.", habit));
            Conclusions.fitted(conclusion.methods().stream(), view.rules(), document);
            if (work.rows().stream()
                    .allMatch(row ->
                            row.row().isShipped() && row.row().cell("chosen").isEmpty())) {
                document.paragraph(
                        "The work was not read through, so these rows may have been picked for their interest.");
            }
        }
        List<String> misfits =
                work.misfits().stream().map(row -> row.row().id()).toList();
        if (!misfits.isEmpty()) {
            document.paragraph(
                    "That habit does not give {}{}.",
                    String.join(", ", misfits.subList(0, Math.min(misfits.size(), MISFITS_NAMED))),
                    misfits.size() > MISFITS_NAMED ? Line.of(" and {} more", misfits.size() - MISFITS_NAMED) : "");
        }
        if (!work.stated().isEmpty()) {
            document.paragraph("The text states, outside the odds: {}.", String.join(" | ", work.stated()));
        }
    }

    private void remarks(SurveyedRow surveyedRow, boolean unexplained) {
        Attested row = surveyedRow.row();
        if (!row.bound().holdsOf(row.root())) {
            document.paragraph(
                    "{}",
                    Line.of("The claim of {} is false: {}.", row.id(), Sources.asWritten(row))
                            .styled(Line.Style.BAD));
        }
        surveyedRow
                .slip()
                .filter(slip -> unexplained)
                .ifPresent(slip -> document.paragraph(
                        "{} is one digit from {}, which gives {}.",
                        row.id(),
                        Line.code(slip.strategy().text()),
                        Sources.inDecimals(slip.difference())));
    }

    private void hypotheses() {
        List<Hypothesis> all = surveyed.hypotheses();
        Table rows = new Table().left("id").prose("value").shortenable("--format json gives them");
        all.forEach(hypothesis -> rows.prose(hypothesis.strategy().text()));
        for (int i = 0; i < surveyed.rows().size(); i++) {
            Attested row = surveyed.rows().get(i).row();
            List<Object> cells = new ArrayList<>(List.of(row.id(), Sources.asWritten(row)));
            for (Hypothesis hypothesis : all) {
                Hypothesis.Test test = hypothesis.rows().get(i);
                cells.add(
                        test.matches()
                                ? Line.from("gives it").styled(Line.Style.GOOD)
                                : test.value()
                                        .map(value -> Line.of("no: {}", Line.mixed(value, Side.EXACT)))
                                        .orElse(Line.from("no")));
            }
            rows.row(cells.toArray());
        }
        document.heading("The hypotheses").add(rows);
        all.forEach(hypothesis -> document.conclusion(
                "{} gives {} of {}, at odds of {} against rounding alone.",
                hypothesis.strategy().text(),
                hypothesis.gives(),
                hypothesis.rows().size(),
                Conclusions.odds(hypothesis.odds())));
        document.paragraph(
                "These odds hold for a hypothesis named before the values were seen. A strategy or a rule made after seeing them has been fitted to them, and its odds are too high.");
    }
}
