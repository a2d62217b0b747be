package dev.surd.api.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.surd.api.limit.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The solutions of z² ≡ D (mod n): found for each prime power, then joined by the Chinese remainder theorem. */
final class ModularRoots {
    private ModularRoots() {}

    static List<BigInteger> of(BigInteger d, Factors n) {
        List<BigInteger> roots = List.of(ZERO);
        BigInteger modulus = ONE;
        for (Map.Entry<BigInteger, Integer> factor : n.exponents().entrySet()) {
            BigInteger power = factor.getKey().pow(factor.getValue());
            BigInteger inverse = modulus.modInverse(power);
            List<BigInteger> joined = new ArrayList<>();
            for (BigInteger local : moduloPower(d, factor.getKey(), factor.getValue())) {
                for (BigInteger root : roots) {
                    Budget.checkpoint();
                    joined.add(root.add(modulus.multiply(
                            local.subtract(root).multiply(inverse).mod(power))));
                }
            }
            roots = joined;
            modulus = modulus.multiply(power);
        }
        return roots;
    }

    private static List<BigInteger> moduloPower(BigInteger d, BigInteger p, int exponent) {
        if (d.mod(p).signum() != 0) {
            return lift(d, p, exponent);
        }
        if (exponent == 1) {
            return List.of(ZERO);
        }
        if (d.mod(p.multiply(p)).signum() != 0) {
            return List.of();
        }
        // z = pw with w² ≡ D/p² (mod pᵉ⁻²), and w matters modulo pᵉ⁻¹.
        BigInteger stride = p.pow(exponent - 2);
        BigInteger end = stride.multiply(p);
        List<BigInteger> roots = new ArrayList<>();
        for (BigInteger root : exponent == 2 ? List.of(ZERO) : moduloPower(d.divide(p.multiply(p)), p, exponent - 2)) {
            for (BigInteger w = root; w.compareTo(end) < 0; w = w.add(stride)) {
                Budget.checkpoint();
                roots.add(w.multiply(p));
            }
        }
        return roots;
    }

    /** Hensel's lifting, one power of p at a time, for a p that does not divide D. */
    private static List<BigInteger> lift(BigInteger d, BigInteger p, int exponent) {
        List<BigInteger> roots = p.equals(TWO)
                ? List.of(ONE)
                : moduloPrime(d.mod(p), p).map(z -> List.of(z, p.subtract(z))).orElse(List.of());
        BigInteger modulus = p;
        for (int e = 1; e < exponent; e++) {
            Budget.checkpoint();
            List<BigInteger> lifted = new ArrayList<>();
            for (BigInteger z : roots) {
                BigInteger lack = d.subtract(z.multiply(z)).divide(modulus).mod(p);
                if (!p.equals(TWO)) {
                    lifted.add(z.add(modulus.multiply(
                            lack.multiply(z.shiftLeft(1).modInverse(p)).mod(p))));
                } else if (lack.signum() == 0) {
                    lifted.addAll(List.of(z, z.add(modulus)));
                }
            }
            roots = lifted;
            modulus = modulus.multiply(p);
        }
        return roots;
    }

    /** Cipolla: if t² − a is not a square modulo p, then (t + √(t² − a))^((p+1)/2) is a root of a. */
    private static Optional<BigInteger> moduloPrime(BigInteger a, BigInteger p) {
        BigInteger half = p.shiftRight(1);
        if (!a.modPow(half, p).equals(ONE)) {
            return Optional.empty();
        }
        BigInteger t = ZERO;
        while (!t.multiply(t).subtract(a).modPow(half, p).equals(p.subtract(ONE))) {
            t = t.add(ONE);
        }
        BigInteger w = t.multiply(t).subtract(a);
        BigInteger exponent = half.add(ONE);
        BigInteger x = ONE;
        BigInteger y = ZERO;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            BigInteger squareX = x.multiply(x).add(y.multiply(y).multiply(w)).mod(p);
            BigInteger squareY = x.multiply(y).shiftLeft(1).mod(p);
            boolean set = exponent.testBit(bit);
            x = set ? squareX.multiply(t).add(squareY.multiply(w)).mod(p) : squareX;
            y = set ? squareX.add(squareY.multiply(t)).mod(p) : squareY;
        }
        return Optional.of(x);
    }
}
