package dev.surd.shell.render;

import dev.surd.shell.document.Chart;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A chart as a figure. Lines differ in dash and marker as well as in colour, so that they survive greyscale. */
public final class SvgChart {
    /** The darker colours of Okabe and Ito's palette for colour-blind readers. */
    private static final List<String> COLOURS =
            List.of("#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00");

    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3", "4 4");
    private static final List<String> MARKERS =
            List.of("m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z", "m-3.5-3.5h7v7h-7z", "m0-5l4.5 8h-9z", "m0-5l5 5-5 5-5-5z");
    private static final int LEFT = 70;
    private static final int TOP = 50;
    private static final int PLOT_WIDTH = 520;
    private static final int PLOT_HEIGHT = 330;
    private static final int LEGEND_ROW = 22;
    private static final int LONGEST_NAME = 48;
    private static final int MOST_MARKERS = 30;

    private final Chart chart;
    private final XMLStreamWriter xml;

    private SvgChart(Chart chart, XMLStreamWriter xml) {
        this.chart = chart;
        this.xml = xml;
    }

    public static void write(Chart chart, Writer out) throws IOException {
        try {
            new SvgChart(chart, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).figure();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void figure() throws XMLStreamException {
        int longest = chart.series().stream()
                .mapToInt(series -> name(series).length())
                .max()
                .orElse(0);
        int width = Math.max(
                LEFT + PLOT_WIDTH + 85 + 8 * longest, LEFT + 10 * chart.title().length());
        int height =
                TOP + Math.max(PLOT_HEIGHT + 60, LEGEND_ROW * (chart.series().size() + 1));
        open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                "sans-serif",
                "font-size",
                13);
        text("title", chart.title());
        shape("rect", "width", width, "height", height, "fill", "white");
        text("text", chart.title(), "x", LEFT, "y", 28, "font-size", 16);
        axes();
        for (int i = 0; i < chart.series().size(); i++) {
            series(i);
        }
        close();
        xml.flush();
    }

    private void axes() throws XMLStreamException {
        int bottom = TOP + PLOT_HEIGHT;
        for (Chart.Tick tick : chart.y().ticks()) {
            shape("path", "d", "M" + LEFT + " " + y(tick.at()) + "h" + PLOT_WIDTH, "stroke", "#dddddd");
            text("text", tick.label(), "x", LEFT - 8, "y", y(tick.at()) + 4, "text-anchor", "end");
        }
        for (Chart.Tick tick : chart.x().ticks()) {
            shape("path", "d", "M" + x(tick.at()) + " " + bottom + "v5", "stroke", "black");
            text("text", tick.label(), "x", x(tick.at()), "y", bottom + 20, "text-anchor", "middle");
        }
        shape("path", "d", "M" + LEFT + " " + TOP + "V" + bottom + "h" + PLOT_WIDTH, "stroke", "black", "fill", "none");
        text("text", chart.x().label(), "x", LEFT + PLOT_WIDTH / 2, "y", bottom + 44, "text-anchor", "middle");
        text(
                "text",
                chart.y().label(),
                "transform",
                "translate(20 " + (TOP + PLOT_HEIGHT / 2) + ") rotate(-90)",
                "text-anchor",
                "middle");
    }

    private void series(int index) throws XMLStreamException {
        Chart.Series series = chart.series().get(index);
        String colour = COLOURS.get(index % COLOURS.size());
        String marker = MARKERS.get(index % MARKERS.size());
        int legendX = LEFT + PLOT_WIDTH + 24;
        int legendY = TOP + 8 + LEGEND_ROW * index;
        StringJoiner line = new StringJoiner("L", "M", "M" + legendX + " " + legendY + "h40");
        StringBuilder markers = new StringBuilder("M" + (legendX + 20) + " " + legendY + marker);
        List<Chart.Point> points = series.points();
        for (int i = 0; i < points.size(); i++) {
            String at = x(points.get(i).x()) + " " + y(points.get(i).y());
            line.add(at);
            if ((points.size() - 1 - i) % (1 + points.size() / MOST_MARKERS) == 0) {
                markers.append('M').append(at).append(marker);
            }
        }
        shape(
                "path",
                "d",
                line,
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                "1.8",
                "stroke-dasharray",
                DASHES.get(index % DASHES.size()));
        shape("path", "d", markers, "fill", index / MARKERS.size() % 2 == 0 ? colour : "white", "stroke", colour);
        text("text", name(series), "x", legendX + 48, "y", legendY + 4);
    }

    private static String name(Chart.Series series) {
        return series.name().length() <= LONGEST_NAME
                ? series.name()
                : series.name().substring(0, LONGEST_NAME) + "…";
    }

    private long x(double value) {
        return LEFT + Math.round(chart.x().share(value) * PLOT_WIDTH);
    }

    private long y(double value) {
        return TOP + Math.round((1 - chart.y().share(value)) * PLOT_HEIGHT);
    }

    private void text(String element, String content, Object... attributes) throws XMLStreamException {
        open(element, attributes);
        xml.writeCharacters(Styled.harmless(content));
        close();
    }

    private void shape(String element, Object... attributes) throws XMLStreamException {
        open(element, attributes);
        close();
    }

    /** Attributes are names and values in turn. */
    private void open(String element, Object... attributes) throws XMLStreamException {
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
        }
    }

    private void close() throws XMLStreamException {
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }
}
