package dev.surd.engine.explain;

import static java.math.BigInteger.ONE;

import dev.surd.api.number.Fraction;
import dev.surd.api.number.Root;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fractions next to a root with denominators from q/2 to 2q: the values that a text might as well have had. */
final class LookAlikes {
    private static final int MOST = 1024;

    private LookAlikes() {}

    /** In an order that is random but depends on q alone: all of them if they are few, and otherwise a sample. */
    static Set<Fraction> of(Root root, Fraction value) {
        BigInteger q = value.denominator();
        BigInteger least = q.add(ONE).shiftRight(1);
        BigInteger count = q.shiftLeft(1).subtract(least).add(ONE);
        Random random = new Random(q.hashCode());
        List<BigInteger> denominators = new ArrayList<>();
        if (count.compareTo(BigInteger.valueOf(2L * MOST)) <= 0) {
            IntStream.range(0, count.intValue()).forEach(i -> denominators.add(least.add(BigInteger.valueOf(i))));
            Collections.shuffle(denominators, random);
        } else {
            IntStream.range(0, 2 * MOST)
                    .forEach(i ->
                            denominators.add(least.add(new BigInteger(count.bitLength() + 16, random).mod(count))));
        }
        Set<Fraction> alike = new LinkedHashSet<>();
        for (int i = 0; i < denominators.size() && alike.size() < MOST; i++) {
            BigInteger denominator = denominators.get(i);
            BigInteger below = root.floorTimes(denominator);
            Stream.of(below, below.add(ONE))
                    .map(numerator -> Fraction.of(numerator, denominator))
                    .filter(fraction -> fraction.denominator().compareTo(least) >= 0 && alike.size() < MOST)
                    .forEach(alike::add);
        }
        return alike.isEmpty() ? Set.of(value) : alike;
    }
}
