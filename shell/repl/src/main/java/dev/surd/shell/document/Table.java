package dev.surd.shell.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Rows of lines under headers. */
public final class Table implements Document.Block {
    public enum Layout {
        LEFT,
        RIGHT,
        /** Text that may wrap. */
        PROSE
    }

    public record Column(String header, Layout layout) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<Supplier<List<Line>>> rows = new ArrayList<>();
    private Optional<String> howToSeeAll = Optional.empty();

    public Table left(String... headers) {
        return columns(Layout.LEFT, headers);
    }

    public Table right(String... headers) {
        return columns(Layout.RIGHT, headers);
    }

    public Table prose(String... headers) {
        return columns(Layout.PROSE, headers);
    }

    private Table columns(Layout layout, String... headers) {
        Stream.of(headers).forEach(header -> columns.add(new Column(header, layout)));
        return this;
    }

    /** Lets a terminal leave out the middle of a long table, with this word on how to see it all. */
    public Table shortenable(String howToSeeAll) {
        this.howToSeeAll = Optional.of(howToSeeAll);
        return this;
    }

    /** A row of anything that {@link Line#from} takes. */
    public Table row(Object... cells) {
        rows.add(() -> Stream.of(cells).map(Line::from).toList());
        return this;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Each row is made when it is asked for: most rows of a long trace never are. */
    public List<Supplier<List<Line>>> rows() {
        return rows;
    }

    public Optional<String> howToSeeAll() {
        return howToSeeAll;
    }

    public boolean hasHeaders() {
        return columns.stream().anyMatch(column -> !column.header.isEmpty());
    }
}
