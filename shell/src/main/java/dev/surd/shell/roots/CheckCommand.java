package dev.surd.shell.roots;

import dev.surd.api.check.Claim;
import dev.surd.api.check.Finding;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Side;
import dev.surd.api.number.SquareTest;
import dev.surd.api.number.Working;
import dev.surd.shell.failure.Failure;
import dev.surd.shell.plugin.Catalog;
import dev.surd.shell.polygon.ExactPolygons;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.syntax.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code check}: proves or refutes a claim, and puts every loaded check to each of its bounds. */
public final class CheckCommand implements Command {
    @Override
    public String name() {
        return "check";
    }

    @Override
    public Help help() {
        return new Help(
                "Prove or refute a bound on a root or on π",
                "check VALUE < sqrt N < VALUE, or either half, or the same with pi",
                """
                The signs are <, <=, =, >=, > and ~, which claims no side. A bare sqrt takes the whole expression \
                after it. Each bound on a root also goes to every check that "checks" lists. A claim about π is \
                decided by doubling the sides of the polygons.

                A false claim gives exit code 1, and does not stop a script.""");
    }

    @Override
    public boolean canBeRetried() {
        return true;
    }

    @Override
    public Result execute(Call call) {
        Statement statement = Statement.read(call.in(), call.scope());
        call.in().expectEnd();
        List<CheckResult.Checked> checked = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        Catalog catalog = call.session().catalog();
        Optional<Root> root = statement.root();
        for (Statement.Bound bound : statement.bounds()) {
            checked.add(root.isPresent() ? onRoot(root.get(), bound, catalog, failures) : onPi(bound));
        }
        Line subject = root.map(Line::from).orElse(Line.from("π"));
        return new CheckResult(statement, subject, checked, failures.stream().findFirst());
    }

    private static CheckResult.Checked onRoot(
            Root root, Statement.Bound bound, Catalog catalog, List<Failure> failures) {
        SquareTest test = root.test(bound.value());
        Claim claim = Claim.of(root, bound.value(), bound.relation().claimedSide(test.side()));
        Map<String, Finding> findings = new LinkedHashMap<>();
        catalog.checks().forEach((id, check) -> findings.put(id, check.check(claim, failures::add)));
        Fraction residual = test.residual();
        return new CheckResult.Checked(
                bound,
                test.side(),
                Line.of("p² − Nq² = {}", Working.of("{}", residual)),
                new Fields().put("residual", residual),
                findings);
    }

    private static CheckResult.Checked onPi(Statement.Bound bound) {
        ExactPolygons.Decision decision = ExactPolygons.place(bound.value());
        Line proof = Line.of(
                "the {} polygon of {} sides lies between them",
                decision.side() == Side.LOWER ? "inner" : "outer",
                decision.sides());
        return new CheckResult.Checked(
                bound, decision.side(), proof, new Fields().put("sides", decision.sides()), Map.of());
    }
}
