package dev.surd.shell.command.evidence;

import dev.surd.engine.corpus.Attested;
import dev.surd.engine.explain.Explainer;
import dev.surd.engine.explain.Question;
import dev.surd.engine.explain.Search;
import dev.surd.engine.strategy.Vocabulary;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.OptionReader;
import dev.surd.engine.syntax.OptionReader.Slot;
import dev.surd.engine.syntax.Statement;
import dev.surd.shell.document.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.view.ExplainView;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** {@code explain}: what does this value point to? */
public final class ExplainCommand implements Command {
    private static final int FURTHEST_YEAR = 100_000;

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Optional<Attested> row = call.session().catalog().corpus().readRow(in, call.scope());
        Statement claim = row.map(Attested::statement).orElseGet(() -> Statement.read(in, call.scope()));
        OptionReader options = call.options();
        Slot<Integer> year = options.count("year", -FURTHEST_YEAR);
        Slot<Integer> depth = options.count("depth", 1);
        Slot<String> show = options.word("show", List.of("best", "all"));
        options.read();
        in.expectEnd();
        if (depth.or(1) > Search.DEEPEST) {
            throw in.error(options.positionOf("depth"), "depth= takes 1, 2 or 3");
        }
        OptionalInt when = year.value()
                .map(OptionalInt::of)
                .or(() -> row.map(Attested::year))
                .orElse(OptionalInt.empty());
        Question question = Question.of(claim, when, depth.or(Search.USUAL_DEPTH));
        Vocabulary vocabulary = call.session().vocabulary();
        return new ExplainView(
                claim,
                row,
                question,
                new Explainer(vocabulary).explain(question),
                Set.copyOf(vocabulary.rules().keySet()),
                show.or("best").equals("all"));
    }
}
