package dev.surd.api.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import dev.surd.api.arithmetic.Integers;
import dev.surd.api.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A positive whole number as its primes and their exponents. */
record Factors(SortedMap<BigInteger, Integer> exponents) {
    private static final int TRIAL_LIMIT = 1000;
    private static final int CERTAINTY = 100;
    private static final int BATCH = 64;

    static Factors of(BigInteger n) {
        SortedMap<BigInteger, Integer> exponents = new TreeMap<>();
        BigInteger rest = n;
        for (int trial = 2; trial < TRIAL_LIMIT && !rest.equals(ONE); trial++) {
            BigInteger prime = BigInteger.valueOf(trial);
            while (rest.mod(prime).signum() == 0) {
                Budget.checkpoint();
                exponents.merge(prime, 1, Integer::sum);
                rest = rest.divide(prime);
            }
        }
        split(rest, exponents);
        return new Factors(exponents);
    }

    private static void split(BigInteger n, SortedMap<BigInteger, Integer> exponents) {
        if (n.isProbablePrime(CERTAINTY)) {
            exponents.merge(n, 1, Integer::sum);
        } else if (!n.equals(ONE)) {
            BigInteger divisor = Integers.exactSqrt(n).orElseGet(() -> rho(n));
            split(divisor, exponents);
            split(n.divide(divisor), exponents);
        }
    }

    /** Pollard's rho in Brent's form: x → x² + c repeats modulo a prime factor long before it does modulo n. */
    private static BigInteger rho(BigInteger n) {
        for (BigInteger c = ONE; ; c = c.add(ONE)) {
            // One gcd serves a batch of differences; if a batch caught every factor at once, go singly.
            int batch = c.equals(ONE) ? BATCH : 1;
            BigInteger x = TWO;
            BigInteger anchor = x;
            BigInteger product = ONE;
            BigInteger divisor = ONE;
            for (long step = 1; divisor.equals(ONE); step++) {
                x = x.multiply(x).add(c).mod(n);
                product = product.multiply(x.subtract(anchor)).mod(n);
                anchor = Long.bitCount(step) == 1 ? x : anchor;
                if (step % batch == 0) {
                    Budget.checkpoint();
                    divisor = product.gcd(n);
                }
            }
            if (!divisor.equals(n)) {
                return divisor;
            }
        }
    }

    /** The factors of the largest f whose square divides this number. */
    Factors largestSquareRoot() {
        SortedMap<BigInteger, Integer> halves = new TreeMap<>(exponents);
        halves.replaceAll((prime, exponent) -> exponent / 2);
        return new Factors(halves);
    }

    /** The factors of a divisor of this number. */
    Factors dividing(BigInteger divisor) {
        SortedMap<BigInteger, Integer> found = new TreeMap<>();
        for (BigInteger prime : exponents.keySet()) {
            for (BigInteger rest = divisor; rest.mod(prime).signum() == 0; rest = rest.divide(prime)) {
                found.merge(prime, 1, Integer::sum);
            }
        }
        return new Factors(found);
    }

    List<BigInteger> divisors() {
        List<BigInteger> divisors = new ArrayList<>(List.of(ONE));
        exponents.forEach((prime, exponent) -> {
            int count = divisors.size();
            for (long i = 0; i < (long) count * exponent; i++) {
                Budget.checkpoint();
                divisors.add(divisors.get((int) i).multiply(prime));
            }
        });
        return divisors;
    }
}
