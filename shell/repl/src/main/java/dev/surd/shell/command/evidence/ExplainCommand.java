package dev.surd.shell.command.evidence;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.corpus.Attested;
import dev.surd.engine.corpus.Corpus;
import dev.surd.engine.explain.Explainer;
import dev.surd.engine.explain.Findings;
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

/** {@code explain}: which method could have produced this value? */
public final class ExplainCommand implements Command {

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        int start = in.skipSpaces();
        Optional<Attested> row = Corpus.readId(in, call.scope());
        Statement statement = row.map(Attested::statement).orElseGet(() -> Statement.read(in, call.scope()));
        OptionReader options = call.options();
        Slot<Integer> depth = options.count("depth", 1);
        Slot<String> show = options.word("show", List.of("best", "all"));
        options.read();
        in.expectEnd();
        if (depth.or(1) > Explainer.DEEPEST) {
            throw in.error(options.positionOf("depth"), "depth= takes 1, 2 or 3");
        }
        Root root = statement
                .root()
                .orElseThrow(() -> in.error(start, "explain takes a square root; \"pi\" follows the polygons"));
        List<Fraction> values = statement.values();
        if (values.stream().anyMatch(value -> value.signum() < 0)) {
            throw in.error(start, "no method gives a negative value");
        }
        int stages = depth.or(Explainer.DEFAULT_DEPTH);
        Findings findings = new Explainer(call.session().catalog()).explain(root, values, stages);
        return new ExplainView(
                root, statement, row, findings, stages, show.or("best").equals("all"));
    }
}
