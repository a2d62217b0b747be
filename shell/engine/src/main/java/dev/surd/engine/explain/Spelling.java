package dev.surd.engine.explain;

import static java.math.BigInteger.ONE;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import dev.surd.api.limit.LimitException;
import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import dev.surd.engine.notation.Superscripts;
import dev.surd.engine.result.Failure;
import dev.surd.engine.syntax.Cursor;
import dev.surd.engine.syntax.Expressions;
import dev.surd.engine.syntax.Scope;
import dev.surd.engine.syntax.Statement;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A value as its text writes it: 1;24,51,10 or 648 96/1296. The form can say what the value alone does not. */
public record Spelling(String text, Fraction value) {
    private static final int LONGEST_TO_VARY = 100;

    private static final Pattern SEXAGESIMAL = Pattern.compile("[\\d, ]+;([\\d, ]+)");
    private static final Pattern DECIMAL = Pattern.compile("[\\d, _]*\\.([\\d _]+)");
    private static final Pattern LAST_FRACTION = Pattern.compile(".*\\d/(\\d+)");
    private static final Pattern MIXED = Pattern.compile("(\\d+)(?: *\\+ *| +| *([-−]) *)(\\d+)/(\\d+)");
    private static final Pattern FIGURES = Pattern.compile("\\d+");

    /** The marks of degrees, minutes, seconds and thirds, each at the index of its place. */
    private static final List<String> MARKS = List.of("°º", "′'’", "″\"”", "‴");

    public static Spelling of(Statement.Bound bound) {
        return new Spelling(bound.written(), bound.value());
    }

    boolean isInSixties() {
        return text.contains(";") || text.contains("°");
    }

    /** The value less the root, in the last place as written, to the nearest hundredth. */
    public Fraction unitsOut(Root root) {
        BigInteger q = value.denominator();
        BigInteger scale = lastPlace().multiply(BigInteger.valueOf(200));
        // ⌊scale·(value − root)⌋, from which the nearest hundredth follows.
        BigInteger rootAbove = root.exact()
                .map(x -> x.times(Fraction.of(scale.multiply(q))).ceiling())
                .orElseGet(() -> root.floorTimes(scale.multiply(q)).add(ONE));
        BigInteger halves =
                Integers.floorDivide(value.numerator().multiply(scale).subtract(rootAbove), q);
        return Fraction.of(halves.add(ONE).shiftRight(1), BigInteger.valueOf(100));
    }

    /** How many of its last place make 1. A form that shows no places has the value's own denominator. */
    private BigInteger lastPlace() {
        BigInteger sixty = BigInteger.valueOf(60);
        return group(SEXAGESIMAL)
                .map(places -> sixty.pow(places.split(",", -1).length))
                .or(() -> group(DECIMAL)
                        .map(places ->
                                BigInteger.TEN.pow(places.replaceAll("\\D", "").length())))
                .or(() -> group(LAST_FRACTION).map(BigInteger::new))
                .or(() -> IntStream.range(0, MARKS.size())
                        .filter(place -> MARKS.get(place).indexOf(text.charAt(text.length() - 1)) >= 0)
                        .mapToObj(sixty::pow)
                        .findFirst()
                        .filter(unit -> unit.mod(value.denominator()).signum() == 0))
                .orElse(value.denominator());
    }

    private Optional<String> group(Pattern pattern) {
        return Optional.of(pattern.matcher(text)).filter(Matcher::matches).map(match -> match.group(1));
    }

    /** For a ± r/d: that d is the divisor of a rule for the remainder, if it is, and whether r is the remainder. */
    public Optional<String> divisor(Root root) {
        Matcher mixed = MIXED.matcher(text);
        if (!mixed.matches()) {
            return Optional.empty();
        }
        BigInteger a = new BigInteger(mixed.group(1));
        int n = root.degree();
        BigInteger slope = a.pow(n - 1).multiply(BigInteger.valueOf(n));
        String times = n + "a" + (n == 2 ? "" : Superscripts.of(n - 1));
        String power = "a" + Superscripts.of(n);
        Map<BigInteger, String> rules = new HashMap<>();
        rules.put(a.add(ONE).pow(n).subtract(a.pow(n)), "(a + 1)" + Superscripts.of(n) + " − " + power);
        rules.put(slope.add(ONE), times + " + 1");
        rules.put(slope.subtract(ONE), times + " − 1");
        rules.put(slope, times);
        boolean over = mixed.group(2) != null;
        Fraction remainder = root.radicand().minus(Fraction.of(a.pow(n)));
        boolean isRemainder =
                (over ? remainder.negate() : remainder).equals(Fraction.of(new BigInteger(mixed.group(3))));
        return Optional.ofNullable(rules.get(new BigInteger(mixed.group(4))))
                .filter(rule -> over || !rule.endsWith("− 1"))
                .map(rule -> "the written denominator " + mixed.group(4) + " is " + rule + " for a = " + a
                        + (isRemainder ? ", and the numerator is " + (over ? power + " − N" : "N − " + power) : ""));
    }

    /** The same form with one digit, or one place of base 60, changed: by value. */
    Map<Fraction, String> oneDigitAway() {
        Map<Fraction, String> variants = new HashMap<>();
        Matcher figures = FIGURES.matcher(text.length() > LONGEST_TO_VARY ? "" : text);
        while (figures.find()) {
            String before = text.substring(0, figures.start());
            if (before.contains(";") || before.contains("°")) {
                vary(figures.start(), figures.end(), 60, variants);
            } else {
                IntStream.range(figures.start(), figures.end()).forEach(at -> vary(at, at + 1, 10, variants));
            }
        }
        variants.remove(value);
        return variants;
    }

    private void vary(int from, int to, int base, Map<Fraction, String> variants) {
        for (int digit = 0; digit < base; digit++) {
            String variant = text.substring(0, from) + digit + text.substring(to);
            read(variant).ifPresent(number -> variants.putIfAbsent(number, variant));
        }
    }

    /** A changed exponent could be any size, so the number has a small limit. */
    private static Optional<Fraction> read(String text) {
        try {
            Cursor in = new Cursor(text);
            Fraction number =
                    Budget.current().withDigits(10 * LONGEST_TO_VARY).call(() -> Expressions.fraction(in, Scope.EMPTY));
            return in.atEnd() ? Optional.of(number) : Optional.empty();
        } catch (Failure | LimitException notANumber) {
            return Optional.empty();
        }
    }
}
