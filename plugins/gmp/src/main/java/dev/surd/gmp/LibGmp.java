package dev.surd.gmp;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.List;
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
            NativeLibrary library = open(Map.of(Library.OPTION_FUNCTION_MAPPER, names));
            Native.register(LibGmp.class, library);
            return Optional.of(library.getGlobalVariableAddress("__gmp_version")
                    .getPointer(0)
                    .getString(0));
        } catch (LinkageError | RuntimeException unavailable) {
            return Optional.empty();
        }
    }

    private static NativeLibrary open(Map<String, ?> options) {
        String given = System.getProperty("surd.gmp.library");
        UnsatisfiedLinkError missing = new UnsatisfiedLinkError("no GMP");
        for (String name : given == null ? usualNames() : List.of(given)) {
            try {
                return NativeLibrary.getInstance(name, options);
            } catch (UnsatisfiedLinkError e) {
                missing.addSuppressed(e);
            }
        }
        throw missing;
    }

    private static List<String> usualNames() {
        if (Platform.isWindows()) {
            return List.of("libgmp-10", "gmp-10", "gmp");
        }
        if (Platform.isMac()) {
            // JNA does not look where Homebrew and MacPorts install.
            return List.of(
                    "/opt/homebrew/lib/libgmp.10.dylib",
                    "/usr/local/lib/libgmp.10.dylib",
                    "/opt/local/lib/libgmp.10.dylib",
                    "gmp");
        }
        // Without the development package, Linux has only the versioned name.
        return List.of("libgmp.so.10", "gmp");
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
