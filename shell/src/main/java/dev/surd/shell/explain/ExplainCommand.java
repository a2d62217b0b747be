package dev.surd.shell.explain;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.shell.corpus.Attested;
import dev.surd.shell.corpus.Corpus;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.OptionReader;
import dev.surd.shell.syntax.OptionReader.Slot;
import dev.surd.shell.syntax.Statement;
import java.util.List;
import java.util.Optional;

/** {@code explain}: which method could have produced this value? */
public final class ExplainCommand implements Command {
    @Override
    public String name() {
        return "explain";
    }

    @Override
    public Help help() {
        return new Help(
                "Which strategies give an attested value, and which methods cannot",
                "explain CLAIM|ID [depth=2] [show=best|all]",
                """
                The claim is as for "check", with one value or a pair; ~ claims no side. An ID is a row of "corpus".

                Choices count what a strategy assumes. Chance is the share of similar fractions that it would have \
                explained just as well: a match with a high chance is no evidence. A method is excluded only by a proof. \
                depth= is the most stages in a chain, up to 3.""");
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        int start = in.skipSpaces();
        Optional<Attested> row = Corpus.readId(in, call.scope());
        Statement statement = row.map(Attested::statement).orElseGet(() -> Statement.read(in, call.scope()));
        OptionReader options = call.options(name());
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
        return new ExplainResult(
                root, statement, row, findings, stages, show.or("best").equals("all"));
    }
}
