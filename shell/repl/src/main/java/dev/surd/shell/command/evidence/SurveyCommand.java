package dev.surd.shell.command.evidence;

import dev.surd.api.limit.Budget;
import dev.surd.engine.corpus.Corpus;
import dev.surd.engine.corpus.Sheet;
import dev.surd.engine.io.TextLines;
import dev.surd.engine.result.Failure;
import dev.surd.engine.survey.Surveyor;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.work.Job;
import dev.surd.engine.work.Jobs;
import dev.surd.shell.document.Advice;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Settings;
import dev.surd.shell.view.SurveyView;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code survey}: checks and explains every row of the corpus, or of a user's table. */
public final class SurveyCommand implements Command {

    @Override
    public boolean isTimedAsAWhole() {
        return false;
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Settings settings = call.session().settings();
        Optional<Path> file = in.peekOption().equals("file") && in.acceptKeyword("file") && in.accept("=")
                ? Optional.of(call.path())
                : Optional.empty();
        int start = in.skipSpaces();
        String words = file.isPresent() ? "" : in.rest();
        in.expectEnd();
        Sheet sheet = file.map(path -> Job.start(
                                settings.limit(Budget.current()), () -> Sheet.of(TextLines.of(path), path.toString()))
                        .await())
                .orElseGet(() -> new Sheet(Corpus.matching(words), List.of()));
        if (file.isEmpty() && sheet.rows().isEmpty()) {
            throw in.error(
                    start, "no row of the corpus has \"" + words + "\"; for a table of your own, write file=PATH");
        }
        Surveyor.Survey survey = new Surveyor(call.session().catalog())
                .survey(sheet, Jobs.onEveryCore(settings::limit, call.progress()));
        List<Sheet.Problem> problems = survey.problems();
        Optional<Failure> failure = survey.failure()
                .or(() -> problems.stream()
                        .findFirst()
                        .map(first -> Failure.input(
                                file.orElseThrow() + ":" + first.line() + ": " + Advice.message(first.failure())
                                        + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""))));
        return new SurveyView(file.map(Path::toString), survey.rows(), problems, failure);
    }
}
