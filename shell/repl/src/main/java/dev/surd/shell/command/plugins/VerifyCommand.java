package dev.surd.shell.command.plugins;

import dev.surd.api.check.BoundCheck;
import dev.surd.api.contract.Clause;
import dev.surd.api.contract.Contract;
import dev.surd.api.method.PluginException;
import dev.surd.engine.plugin.Catalog;
import dev.surd.engine.plugin.LoadedCheck;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Suggestion;
import dev.surd.shell.document.Document;
import dev.surd.shell.document.Fields;
import dev.surd.shell.document.Line;
import dev.surd.shell.document.Result;
import dev.surd.shell.document.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** {@code verify}: holds a method or a check to the contract. */
public final class VerifyCommand implements Command {

    private record Tested(String kind, String clause, Optional<String> violation) {
        Fields data() {
            return new Fields()
                    .put("kind", kind)
                    .put("clause", clause)
                    .put("passed", violation.isEmpty())
                    .put("violation", violation);
        }
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        Catalog catalog = call.session().catalog();
        int start = in.skipSpaces();
        String id = in.name("the name of a method or a check");
        in.expectEnd();
        List<BoundCheck> checks =
                catalog.checks().values().stream().map(LoadedCheck::provider).toList();
        Map<String, List<Clause>> clauses = new LinkedHashMap<>();
        call.session()
                .vocabulary()
                .method(id)
                .ifPresent(method -> clauses.put("method", Contract.forMethod(method.provider(), checks)));
        Optional.ofNullable(catalog.checks().get(id))
                .ifPresent(check -> clauses.put("check", Contract.forCheck(check.provider())));
        if (clauses.isEmpty()) {
            List<String> known = Stream.concat(
                            call.session().vocabulary().methods().keySet().stream(), catalog.checks().keySet().stream())
                    .toList();
            throw in.error(start, "there is no method or check \"" + id + "\"" + Suggestion.forName(id, known, ""));
        }
        List<Tested> tested = new CopyOnWriteArrayList<>();
        call.progress()
                .report(
                        tested::size,
                        clauses.values().stream().mapToInt(List::size).sum());
        clauses.forEach(
                (kind, own) -> own.forEach(clause -> tested.add(new Tested(kind, clause.name(), clause.violation()))));
        return new Verified(id, tested);
    }

    private record Verified(String id, List<Tested> tested) implements Result {
        @Override
        public Fields data() {
            return new Fields()
                    .put("id", id)
                    .put("passed", failure().isEmpty())
                    .putEach("clauses", tested, Tested::data);
        }

        @Override
        public Document document() {
            Table table = new Table().left("", "", "").prose("");
            for (Tested test : tested) {
                Line verdict = test.violation.isEmpty()
                        ? Line.from("passes").styled(Line.Style.GOOD)
                        : Line.from("FAILS").styled(Line.Style.BAD);
                table.row(test.kind, verdict, test.clause, test.violation.orElse(""));
            }
            return new Document().heading("{} against the contract", id).add(table);
        }

        @Override
        public Optional<Failure> failure() {
            List<String> broken = tested.stream()
                    .filter(test -> test.violation.isPresent())
                    .map(Tested::clause)
                    .toList();
            return broken.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            Failure.from(new PluginException(id, "breaks the contract: " + String.join(", ", broken))));
        }
    }
}
