package dev.surd.shell.corpus;

import dev.surd.shell.result.Document;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Line;
import dev.surd.shell.result.Report;
import dev.surd.shell.result.Result;
import dev.surd.shell.result.Table;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** {@code corpus}: browses the attested roots. */
public final class CorpusCommand implements Command {
    private static final List<String> DETAILS = List.of("place", "date", "stated_method", "read_in", "source", "note");

    @Override
    public String name() {
        return "corpus";
    }

    @Override
    public Help help() {
        return new Help(
                "Browse the attested roots",
                "corpus [WORD]",
                "The word is looked for in each row's id and work, and then anywhere. A single row is shown with its source. "
                        + Corpus.CAVEAT);
    }

    @Override
    public Result execute(Call call) {
        String words = call.in().rest();
        List<Attested> rows = Corpus.matching(words);
        Document document = new Document()
                .heading(
                        "{}{}",
                        Line.counted(rows.size(), "attested root"),
                        words.isEmpty() ? "" : " for \"" + words + "\"");
        if (rows.size() == 1) {
            Corpus.describe(
                    rows.get(0), document.paragraph("{}", Line.code(rows.get(0).id())));
        } else {
            rows.stream()
                    .collect(Collectors.groupingBy(row -> row.cell("work"), LinkedHashMap::new, Collectors.toList()))
                    .forEach((work, own) -> {
                        Table table = new Table().left("").prose("");
                        own.forEach(row -> table.row(Line.code("  " + row.id()), row.statementAsWritten()));
                        document.paragraph("{} ({})", work, own.get(0).cell("date"))
                                .add(table);
                    });
            document.note("{} \"corpus ID\" gives a row's source.", Corpus.CAVEAT);
        }
        return Report.finding(
                new Fields().put("caveat", Corpus.CAVEAT).putEach("rows", rows, CorpusCommand::data), document);
    }

    private static Fields data(Attested row) {
        Fields data = row.data();
        DETAILS.forEach(column -> data.put(column, row.cell(column)));
        return data;
    }
}
