package dev.surd.shell.render;

import dev.surd.shell.document.Chart;
import dev.surd.shell.document.Line.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A chart in characters. Each line has a letter of its own, so it needs no colour. */
final class TextChart {
    private static final int WIDEST = 100;
    private static final int ROWS = 18;
    private static final char TRAIL = '·';
    private static final char SHARED = '*';

    private final Chart chart;
    private final int width;
    private final int margin;
    private final char[][] grid;
    private final List<Character> letters = new ArrayList<>();

    TextChart(Chart chart, int width) {
        this.chart = chart;
        this.width = width;
        this.margin = chart.y().ticks().stream()
                .mapToInt(tick -> tick.label().length())
                .max()
                .orElse(0);
        int intervals = chart.y().ticks().size() - 1;
        this.grid = new char[ROWS / intervals * intervals + 1][Math.max(10, Math.min(width, WIDEST) - margin - 6)];
        Arrays.stream(grid).forEach(row -> Arrays.fill(row, ' '));
        chart.series().forEach(series -> draw(series, letterFor(series.name())));
    }

    private char letterFor(String name) {
        String candidates = name.replaceAll("[^a-z]", "") + "abcdefghijklmnopqrstuvwxyz";
        char letter = (char) candidates
                .chars()
                .filter(c -> !letters.contains((char) c))
                .findFirst()
                .orElse('?');
        letters.add(letter);
        return letter;
    }

    private void draw(Chart.Series series, char letter) {
        Chart.Point previous = null;
        for (Chart.Point point : series.points()) {
            int span = previous == null
                    ? 0
                    : Math.max(
                            Math.abs(column(point.x()) - column(previous.x())),
                            Math.abs(row(point.y()) - row(previous.y())));
            for (int i = 1; previous != null && i < span; i++) {
                int row = row(previous.y() + (point.y() - previous.y()) * i / span);
                int column = column(previous.x() + (point.x() - previous.x()) * i / span);
                grid[row][column] = grid[row][column] == ' ' ? TRAIL : grid[row][column];
            }
            char there = grid[row(point.y())][column(point.x())];
            grid[row(point.y())][column(point.x())] =
                    there == ' ' || there == TRAIL || there == letter ? letter : SHARED;
            previous = point;
        }
    }

    private int row(double y) {
        return (int) Math.round((1 - chart.y().share(y)) * (grid.length - 1));
    }

    private int column(double x) {
        return (int) Math.round(chart.x().share(x) * (grid[0].length - 1));
    }

    List<Styled> lines() {
        List<Styled> lines =
                new ArrayList<>(new Styled().append(chart.title(), Style.STRONG).wrap(width));
        lines.add(new Styled().append(chart.y().label(), Style.FAINT));
        Map<Integer, String> labels = new HashMap<>();
        chart.y().ticks().forEach(tick -> labels.put(row(tick.at()), tick.label()));
        for (int row = 0; row < grid.length; row++) {
            String label = labels.getOrDefault(row, "");
            Styled line = new Styled()
                    .pad(margin - label.length())
                    .append(label + (label.isEmpty() ? " │" : " ┤"), Style.FAINT);
            for (char c : grid[row]) {
                line.append(String.valueOf(c), c == TRAIL || c == ' ' ? Style.FAINT : Style.STRONG);
            }
            lines.add(line);
        }
        StringBuilder rule = new StringBuilder("─".repeat(grid[0].length));
        Styled numbers = new Styled();
        for (Chart.Tick tick : chart.x().ticks()) {
            rule.setCharAt(column(tick.at()), '┬');
            int left = Math.min(
                    margin + 2 + column(tick.at()) - tick.label().length() / 2,
                    width - tick.label().length());
            if (left > numbers.width()) {
                numbers.pad(left - numbers.width()).append(tick.label(), Style.FAINT);
            }
        }
        lines.add(new Styled().pad(margin).append(" └" + rule, Style.FAINT));
        lines.add(numbers);
        lines.add(new Styled()
                .pad(margin + 2 + (grid[0].length - chart.x().label().length()) / 2)
                .append(chart.x().label(), Style.FAINT));
        lines.addAll(legend().wrap(width));
        return lines;
    }

    private Styled legend() {
        Styled legend = new Styled();
        for (int i = 0; i < letters.size(); i++) {
            legend.append(i == 0 ? "" : "; ", Style.PLAIN)
                    .append(letters.get(i) + " ", Style.STRONG)
                    .append(chart.series().get(i).name(), Style.PLAIN);
        }
        boolean shared = Arrays.stream(grid).anyMatch(row -> new String(row).indexOf(SHARED) >= 0);
        return shared
                ? legend.append("; ", Style.PLAIN)
                        .append(SHARED + " ", Style.STRONG)
                        .append("several", Style.PLAIN)
                : legend;
    }
}
