package dev.surd.engine.check;

import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.SquareTest;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.polygon.ExactPolygons;
import dev.surd.engine.result.Checked;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Statement;
import dev.surd.engine.value.ImmutableChecked;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Proves or refutes a claim, and puts every loaded check to each of its bounds. */
public final class Checker {
    private final Catalog catalog;
    private final List<Failure> faults = new ArrayList<>();

    private Checker(Catalog catalog) {
        this.catalog = catalog;
    }

    public static Checked check(Statement claim, Catalog catalog) {
        Checker checker = new Checker(catalog);
        List<Checked.Bound> bounds = claim.bounds().stream()
                .map(bound ->
                        claim.root().map(root -> checker.onRoot(root, bound)).orElseGet(() -> onPi(bound)))
                .toList();
        return ImmutableChecked.of(bounds, checker.faults.stream().findFirst());
    }

    private Checked.Bound onRoot(Root root, Statement.Bound bound) {
        SquareTest test = root.test(bound.value());
        Claim claim = Claim.of(root, bound.value(), bound.relation().claimedSide(test.side()));
        Map<String, Finding> findings = new LinkedHashMap<>();
        catalog.checks().forEach((id, check) -> findings.put(id, check.check(claim, faults::add)));
        return ImmutableChecked.Bound.of(
                bound.value(),
                claim.side(),
                test.side(),
                claim.side() == test.side(),
                Optional.of(test.residual()),
                Optional.empty(),
                findings);
    }

    private static Checked.Bound onPi(Statement.Bound bound) {
        ExactPolygons.Decision decision = ExactPolygons.place(bound.value());
        Side claimed = bound.relation().claimedSide(decision.side());
        return ImmutableChecked.Bound.of(
                bound.value(),
                claimed,
                decision.side(),
                claimed == decision.side(),
                Optional.empty(),
                Optional.of(decision.sides()),
                Map.of());
    }
}
