package dev.surd.round;

import static java.math.BigInteger.ONE;

import dev.surd.api.method.ApproximationMethod;
import dev.surd.api.method.Description;
import dev.surd.api.method.Evidence;
import dev.surd.api.method.Option;
import dev.surd.api.method.Options;
import dev.surd.api.method.Request;
import dev.surd.api.method.Step;
import dev.surd.api.method.Steps;
import dev.surd.api.method.Tally;
import dev.surd.api.number.Degrees;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.api.number.Working;
import java.math.BigInteger;
import java.util.List;

/** Once: the start x as a multiple of 1/parts, as a scribe would write it in the units at hand. */
public final class Round implements ApproximationMethod {
    private static final Option<BigInteger> PARTS =
            Option.whole("parts", "round to a multiple of 1/parts", 1).required();
    private static final Option<String> MODE =
            Option.choice("mode", "which way; nearest takes a half up", "nearest", "down", "up");

    @Override
    public Description description() {
        return Description.builder()
                .id("round")
                .summary("Once: x as a multiple of 1/parts")
                .formula("x·parts, rounded to a whole number, over parts")
                .degrees(Degrees.ALL)
                .restsOn(Evidence.of("arithmetic alone, as on YBC 7289", -1700))
                .addOptions(PARTS, MODE)
                .singleStep(true)
                .onlyRounds(true)
                .build();
    }

    @Override
    public Steps steps(Request request) {
        return () -> {
            Tally tally = request.tally();
            BigInteger parts = request.get(PARTS);
            String mode = request.get(MODE);
            Fraction x = request.start();
            BigInteger scaled = tally.multiply(x.numerator(), parts);
            BigInteger whole = tally.floorDivide(scaled, x.denominator());
            BigInteger left = scaled.subtract(whole.multiply(x.denominator()));
            boolean up = switch (mode) {
                case "down" -> false;
                case "up" -> left.signum() > 0;
                default -> left.shiftLeft(1).compareTo(x.denominator()) >= 0;
            };
            BigInteger count = up ? tally.add(whole, ONE) : whole;
            Working working = Working.of(
                    "{} × {} = {}, {} {}",
                    x,
                    parts,
                    Working.mixed(x.times(Fraction.of(parts))),
                    left.signum() == 0 ? "which stays" : up ? "rounded up to" : "rounded down to",
                    count);
            return Step.of(working, tally.fraction(count, parts));
        };
    }

    /** The value's own denominator, which fits almost any value; its chance will say so. */
    @Override
    public List<Options> offers(Root root, Fraction value) {
        Options parts = Options.of(PARTS, value.denominator());
        return List.of(parts, parts.with(MODE, "down"), parts.with(MODE, "up"));
    }
}
