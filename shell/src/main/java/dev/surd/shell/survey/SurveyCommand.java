package dev.surd.shell.survey;

import dev.surd.api.limit.Budget;
import dev.surd.shell.corpus.Corpus;
import dev.surd.shell.corpus.Sheet;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.io.TextLines;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.session.Settings;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.work.Job;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code survey}: checks and explains every row of the corpus, or of a user's table. */
public final class SurveyCommand implements Command {
    @Override
    public String name() {
        return "survey";
    }

    @Override
    public Help help() {
        return new Help("Check and explain every row, and sum up each work", "survey [WORD], or survey file=PATH", """
                For each work it counts the values that each method gives, beside how many chance would give.

                A file is CSV with the columns radicand and value, and perhaps id, work and claim (lower, upper, exact or \
                approx). A bad row is reported, and the rest go on. The time limit applies to each row, and Ctrl-C \
                keeps the rows so far.""");
    }

    @Override
    public boolean isTimedAsAWhole() {
        return false;
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Settings settings = call.session().settings();
        Optional<Path> file = in.peekOption().equals("file") && in.acceptKeyword("file") && in.accept("=")
                ? Optional.of(in.path())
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
        Surveyor surveyor = new Surveyor(call.session().catalog(), settings);
        call.progress().report(surveyor::done, sheet.rows().size());
        List<Surveyed> rows = surveyor.survey(sheet.rows());
        List<Sheet.Problem> problems = Stream.concat(sheet.problems().stream(), surveyor.problems().stream())
                .sorted(Comparator.comparingLong(Sheet.Problem::line))
                .toList();
        Optional<Failure> failure = surveyor.failure()
                .or(() -> problems.stream()
                        .findFirst()
                        .map(first -> Failure.input(file.orElseThrow() + ":" + first.line() + ": " + first.message()
                                + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""))));
        return new SurveyResult(file.map(Path::toString), rows, problems, failure);
    }
}
