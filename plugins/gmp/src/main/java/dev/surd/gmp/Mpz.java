package dev.surd.gmp;

import com.sun.jna.Native;
import java.math.BigInteger;

/** A non-negative GMP integer. It holds native memory until it is closed. */
final class Mpz implements AutoCloseable {
    private static final int STRUCT_BYTES = 16;
    private static final int MOST_SIGNIFICANT_FIRST = 1;

    final long address;

    Mpz() {
        address = Native.malloc(STRUCT_BYTES);
        if (address == 0) {
            throw new OutOfMemoryError("no native memory");
        }
        LibGmp.init(address);
    }

    static Mpz of(BigInteger n) {
        if (n.signum() < 0) {
            throw new ArithmeticException("a negative operand");
        }
        // GMP copies whole words many times faster than single bytes.
        byte[] bytes = n.toByteArray();
        byte[] words = new byte[(bytes.length + Long.BYTES - 1) & -Long.BYTES];
        System.arraycopy(bytes, 0, words, words.length - bytes.length, bytes.length);
        Mpz z = new Mpz();
        LibGmp.importWords(
                z.address,
                words.length / Long.BYTES,
                MOST_SIGNIFICANT_FIRST,
                Long.BYTES,
                MOST_SIGNIFICANT_FIRST,
                0,
                words);
        return z;
    }

    BigInteger value() {
        byte[] words = new byte[(int) ((LibGmp.sizeinbase(address, 2) + Long.SIZE - 1) / Long.SIZE) * Long.BYTES];
        LibGmp.exportWords(words, 0, MOST_SIGNIFICANT_FIRST, Long.BYTES, MOST_SIGNIFICANT_FIRST, 0, address);
        return new BigInteger(1, words);
    }

    @Override
    public void close() {
        LibGmp.clear(address);
        Native.free(address);
    }
}
