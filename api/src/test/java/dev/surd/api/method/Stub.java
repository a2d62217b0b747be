package dev.surd.api.method;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Working;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** A method made from a lambda. */
record Stub(Function<Request, Steps> rule) implements ApproximationMethod {
    static Stub proposing(String... values) {
        return new Stub(request -> {
            Iterator<String> next = List.of(values).iterator();
            return () -> next.hasNext()
                    ? Step.of(Working.of("listed"), Fraction.parse(next.next()))
                    : Step.end(Working.of("the list is spent"));
        });
    }

    @Override
    public Description description() {
        return Description.builder().id("stub").summary("A test").build();
    }

    @Override
    public Steps steps(Request request) {
        return rule.apply(request);
    }
}
