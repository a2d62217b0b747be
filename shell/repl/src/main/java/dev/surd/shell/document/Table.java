package dev.surd.shell.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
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

    /** A cell with a shorter form, given the length of a number in it, for a terminal on which the whole would wrap. */
    public record Brief(Line whole, IntFunction<Line> shorter) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<Object[]> rows = new ArrayList<>();
    private final List<Supplier<List<Line>>> lines = new ArrayList<>();
    private Optional<String> howToSeeAll = Optional.empty();
    private Optional<String> whenBrief = Optional.empty();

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

    /** Lets a terminal use the shorter forms of cells, with this word on what they are. */
    public Table whenBrief(String note) {
        this.whenBrief = Optional.of(note);
        return this;
    }

    public Optional<String> whenBrief() {
        return whenBrief;
    }

    public List<Brief> briefCells() {
        return rows.stream()
                .flatMap(Stream::of)
                .filter(Brief.class::isInstance)
                .map(Brief.class::cast)
                .toList();
    }

    /** A copy in which these cells have their shorter forms. */
    public Table with(Predicate<Brief> shortened, int length) {
        Table copy = new Table();
        copy.columns.addAll(columns);
        copy.howToSeeAll = howToSeeAll;
        rows.forEach(row -> copy.row(Stream.of(row)
                .map(cell -> cell instanceof Brief brief && shortened.test(brief) ? brief.shorter.apply(length) : cell)
                .toArray()));
        return copy;
    }

    /** A row of {@link Brief} cells, or of anything that {@link Line#from} takes. */
    public Table row(Object... cells) {
        rows.add(cells);
        lines.add(() -> Stream.of(cells)
                .map(cell -> cell instanceof Brief brief ? brief.whole : Line.from(cell))
                .toList());
        return this;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Each row is made when it is asked for: most rows of a long trace never are. */
    public List<Supplier<List<Line>>> rows() {
        return lines;
    }

    public Optional<String> howToSeeAll() {
        return howToSeeAll;
    }

    public boolean hasHeaders() {
        return columns.stream().anyMatch(column -> !column.header.isEmpty());
    }
}
