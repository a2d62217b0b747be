import dev.surd.api.check.*;
import dev.surd.api.method.*;
import dev.surd.api.number.*;
import java.util.List;

/** A method and a check for every degree, with the parts of a description that this release added. */
public class Plugin {
    public static class Middle implements ApproximationMethod {
        @Override
        public Description description() {
            return Description.builder()
                    .id("middle")
                    .addAliases("halfway")
                    .summary("The mean of x and N/xⁿ⁻¹")
                    .formula("x → (x + N/xⁿ⁻¹)/2")
                    .degrees(Degrees.ALL)
                    .build();
        }

        @Override
        public List<Working> preliminaries(Request request) {
            return List.of(Working.of("the degree is {}", request.root().degree()));
        }

        @Override
        public Steps steps(Request request) {
            Tally tally = request.tally();
            return Steps.iterate(request.start(), x -> {
                Fraction other = tally.divide(request.radicand(), tally.power(x, request.root().degree() - 1));
                Fraction mean = tally.divide(tally.add(x, other), Fraction.of(2));
                return Step.of(Working.of("{} from {}", mean, x), mean);
            });
        }
    }

    public static class Whole implements BoundCheck {
        @Override
        public CheckDescription description() {
            return CheckDescription.builder()
                    .id("whole")
                    .summary("The value is a whole number")
                    .degrees(Degrees.ALL)
                    .build();
        }

        @Override
        public Finding check(Claim claim) {
            return claim.value().isWhole() ? Finding.yes("it is") : Finding.no("{} is not", claim.value());
        }
    }
}
