package dev.surd.shell.polygon;

import dev.surd.api.method.Stops;
import dev.surd.api.number.Enclosure;
import dev.surd.api.number.Root;
import dev.surd.shell.result.Fields;
import dev.surd.shell.result.Result;
import dev.surd.shell.session.Call;
import dev.surd.shell.session.Command;
import dev.surd.shell.session.Help;
import dev.surd.shell.strategy.Start;
import dev.surd.shell.strategy.StopOptions;
import dev.surd.shell.strategy.Written;
import dev.surd.shell.syntax.Cursor;
import dev.surd.shell.syntax.Expressions;
import dev.surd.shell.syntax.OptionReader;
import dev.surd.shell.syntax.OptionReader.Slot;
import dev.surd.shell.syntax.Scope;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** {@code pi}: reads which polygons are wanted, and how their roots are to be taken. */
public final class PiCommand implements Command {
    private static final int DOUBLINGS_OF_96 = 4;
    private static final Root THREE = Root.of(3);

    @Override
    public String name() {
        return "pi";
    }

    @Override
    public Help help() {
        return new Help(
                "Bound π by polygons, as Archimedes did",
                "pi [inner|outer] [sides=96] [from=BOUNDS] [digits=d] [by STRATEGY | with ROOT then scale F then ROOT …]",
                """
                Alone, it replays Archimedes' two chains. from= gives the bounds on √3. "by" takes every root with a \
                strategy, and √3 too unless from= is given. "with" follows your own roots and scalings for one polygon, \
                and names the first that is on the wrong side.

                With neither, the roots are exact to digits= places; and without sides=, there are as many sides as \
                those places of π need.""");
    }

    @Override
    public Result execute(Call call) {
        Cursor in = call.in();
        List<Polygon> named = Stream.of(Polygon.values())
                .filter(polygon -> in.acceptKeyword(Fields.word(polygon)))
                .toList();
        List<Polygon> polygons = named.isEmpty() ? List.of(Polygon.values()) : named;
        OptionReader options = call.options(name());
        Slot<Integer> doublings = options.declare("sides", () -> doublings(in, call.scope()));
        Slot<Enclosure> from = options.declare("from", () -> start(in, call.scope(), named.size() == 1));
        StopOptions stops = new StopOptions(options);
        options.read();
        Doubling work = new Doubling(call, polygons, from.value());
        int keyword = in.skipSpaces();
        if (in.acceptKeyword("with")) {
            if (named.size() != 1 || from.value().isEmpty() || !stops.stops().isEmpty()) {
                throw in.error(
                        keyword,
                        "\"with\" needs inner or outer, then from=, and no stop: pi inner from=1351/780 with 3013 3/4");
            }
            return work.given(in, doublings.value());
        }
        if (!in.atEnd()) {
            Written written = call.session().strategies().readBy(in, call.scope());
            in.expectEnd();
            return work.by(written.text(), stops.serve(written.strategy()), doublings.or(DOUBLINGS_OF_96));
        }
        if (!options.hasAny()) {
            return work.archimedes();
        }
        int digits = stops.stops().digits().orElse(Stops.DEFAULT.digits().orElseThrow());
        if (!stops.stops().isEmpty() && !stops.stops().equals(Stops.afterDigits(digits))) {
            throw in.error(stops.position(), "steps=, maxden= and until= serve a strategy, and there is no \"by\"");
        }
        boolean forDigits = !stops.stops().isEmpty() && from.value().isEmpty();
        return work.exact(digits, doublings.or(forDigits ? ExactPolygons.doublingsFor(digits) : DOUBLINGS_OF_96));
    }

    private static int doublings(Cursor in, Scope scope) {
        int start = in.skipSpaces();
        BigInteger sides = Expressions.whole(in, scope, "sides=", 6);
        int doublings = sides.getLowestSetBit() - 1;
        if (doublings < 0 || !sides.equals(Polygon.sidesAfter(doublings))) {
            throw in.error(start, "sides= takes 6, 12, 24, 48, 96 and so on by doubling");
        }
        return doublings;
    }

    /** For one polygon a single value is the bound itself, right or wrong; for both it stands for x and 3/x. */
    private static Enclosure start(Cursor in, Scope scope, boolean onePolygon) {
        int position = in.skipSpaces();
        Start start = Start.read(in, scope);
        start.requireFits(THREE);
        Enclosure bounds = onePolygon && start instanceof Start.At at
                ? Enclosure.of(at.x(), at.x())
                : start.enclosure(THREE, THREE.defaultEnclosure());
        if (start instanceof Start.End || bounds.lower().signum() == 0) {
            throw in.error(position, "from= takes positive bounds on √3, such as 265/153..1351/780");
        }
        return bounds;
    }
}
