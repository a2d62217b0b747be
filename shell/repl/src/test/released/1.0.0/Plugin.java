import dev.surd.api.check.*;
import dev.surd.api.method.*;
import dev.surd.api.number.*;
import java.util.List;
import java.util.Optional;

/** A method and a check, whose id and options are words that later releases use too. */
public class Plugin {
    public static class Secant implements ApproximationMethod {
        private static final Option<Fraction> SCALE = Option.fraction("scale", "The weight of x").withDefault(Fraction.ONE);
        private static final Option<String> KEEP = Option.choice("keep", "The values proposed", "one", "both");

        @Override
        public Description description() {
            return Description.builder()
                    .id("secant")
                    .summary("A weighted mean of x and N/x")
                    .firstShown(Evidence.of("this test", 2026))
                    .addOptions(SCALE, KEEP)
                    .build();
        }

        @Override
        public Steps steps(Request request) {
            Tally tally = request.tally();
            Fraction weight = request.get(SCALE);
            return Steps.iterate(request.start(), x -> {
                Fraction sum = tally.add(tally.multiply(weight, x), tally.divide(request.radicand(), x));
                Fraction mean = tally.divide(sum, weight.plus(Fraction.ONE));
                Working working = Working.of("{} from {}", mean, x);
                return request.get(KEEP).equals("one")
                        ? Step.of(working, mean)
                        : Step.of(working, mean, request.radicand().dividedBy(mean));
            });
        }

        @Override
        public Optional<Side> onlySide(Request request) {
            return Optional.empty();
        }

        @Override
        public List<Options> offers(Root root, Fraction value) {
            return List.of(Options.of(SCALE, Fraction.of(2)));
        }
    }

    public static class Whole implements BoundCheck {
        @Override
        public CheckDescription description() {
            return CheckDescription.of("whole", "The value is a whole number");
        }

        @Override
        public Finding check(Claim claim) {
            return claim.value().isWhole() ? Finding.yes("it is") : Finding.no("{} is not", claim.value());
        }
    }
}
