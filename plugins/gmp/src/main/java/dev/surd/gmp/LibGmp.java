package dev.surd.gmp;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.Map;
import java.util.Optional;

/** GMP's mpz functions. Pointers and sizes pass as longs, so only 64-bit systems are bound. */
final class LibGmp {
    /** The library's version, once it is bound. */
    static final Optional<String> VERSION = bind();

    private LibGmp() {}

    private static Optional<String> bind() {
        FunctionMapper names = (library, method) -> "__gmpz_"
                + switch (method.getName()) {
                    case "importWords" -> "import";
                    case "exportWords" -> "export";
                    case "divide" -> "tdiv_qr";
                    case "getString" -> "get_str";
                    case "setString" -> "set_str";
                    default -> method.getName();
                };
        try {
            if (Native.POINTER_SIZE != Long.BYTES) {
                return Optional.empty();
            }
            // Without the development package, Linux has only the versioned name.
            String name = System.getProperty("surd.gmp.library", Platform.isLinux() ? "libgmp.so.10" : "gmp");
            NativeLibrary library = NativeLibrary.getInstance(name, Map.of(Library.OPTION_FUNCTION_MAPPER, names));
            Native.register(LibGmp.class, library);
            return Optional.of(library.getGlobalVariableAddress("__gmp_version")
                    .getPointer(0)
                    .getString(0));
        } catch (LinkageError | RuntimeException unavailable) {
            return Optional.empty();
        }
    }

    static native void init(long z);

    static native void clear(long z);

    static native void importWords(long z, long count, int order, long size, int endian, long nails, byte[] words);

    static native long exportWords(byte[] words, long countOut, int order, long size, int endian, long nails, long z);

    static native long sizeinbase(long z, int base);

    static native void mul(long product, long a, long b);

    static native void divide(long quotient, long remainder, long a, long b);

    static native void sqrt(long root, long n);

    static native void gcd(long divisor, long a, long b);

    static native long getString(byte[] text, int base, long z);

    static native int setString(long z, byte[] text, int base);
}
