package dev.surd.engine.compare;

import dev.surd.api.method.Description;
import dev.surd.api.method.Evidence;
import dev.surd.api.number.Degrees;
import dev.surd.api.number.Root;
import dev.surd.engine.strategy.Plan;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Davies's first test: could a strategy have been known in a given year? It rests on its methods' own descriptions. */
public record Period(Answer answer, String reason) {
    /** From best to worst; a strategy gets the worst of its methods. */
    public enum Answer {
        YES,
        UNKNOWN,
        NO
    }

    public static Period of(Plan strategy, Root root, int year) {
        List<Period> periods = strategy.stages()
                .map(stage -> stage.method().description())
                .distinct()
                .map(method -> of(method, root, year))
                .toList();
        return new Period(
                Collections.max(periods.stream().map(Period::answer).toList()),
                periods.stream().map(Period::reason).collect(Collectors.joining("; ")));
    }

    private static Period of(Description method, Root root, int year) {
        List<Evidence> evidence = Stream.concat(method.restsOn().stream(), method.firstShown().stream())
                .toList();
        if (evidence.isEmpty()) {
            return new Period(Answer.UNKNOWN, method.id() + " gives no dates");
        }
        String reason = method.id() + " "
                + Stream.concat(
                                method.restsOn().map(source -> "rests on " + cite(source)).stream(),
                                method.firstShown().map(source -> "is first shown in " + cite(source)).stream())
                        .collect(Collectors.joining(" and "));
        List<Evidence> byThen =
                evidence.stream().filter(source -> source.year() <= year).toList();
        if (byThen.stream().anyMatch(source -> source.onlyFor().stream().allMatch(root.radicand()::equals))) {
            // A method has one set of dates, which are for the lowest degree that it takes.
            return root.degree() == method.degrees().least()
                    ? new Period(Answer.YES, reason)
                    : new Period(
                            Answer.UNKNOWN,
                            reason + ", but for "
                                    + Degrees.only(method.degrees().least()));
        }
        // What was known by then for another radicand leaves it open, unless the method itself shows only later.
        return new Period(byThen.size() == evidence.size() ? Answer.UNKNOWN : Answer.NO, reason);
    }

    public static String cite(Evidence evidence) {
        return evidence.source() + " (" + year(evidence.year())
                + evidence.onlyFor().map(n -> ", for N = " + n + " only").orElse("") + ")";
    }

    public static String year(int year) {
        return year < 0 ? -year + " BC" : "AD " + year;
    }
}
