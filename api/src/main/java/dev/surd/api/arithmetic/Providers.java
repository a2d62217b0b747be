package dev.surd.api.arithmetic;

import dev.surd.api.limit.Budget;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicLong;

/** Chooses who does an operation. A native library takes a while to load, so it is loaded only once it will pay. */
final class Providers {
    /** Below this size the JDK is quicker than copying the operands to another library. */
    private static final int SMALL_BITS = 4096;

    /** Load once the squares of the operands' sizes add up to this: one operand of 80,000 digits, or many smaller. */
    private static final long WORK_WORTH_LOADING = 1L << 36;

    private static final AtomicLong WORK = new AtomicLong();

    private static final class Fastest {
        static final Arithmetic PROVIDER = find();
    }

    private Providers() {}

    static Arithmetic forBits(long bits) {
        if (bits < SMALL_BITS) {
            return JdkArithmetic.INSTANCE;
        }
        Budget.checkpoint();
        long size = Math.min(bits, 1 << 20);
        boolean pays = WORK.get() >= WORK_WORTH_LOADING || WORK.addAndGet(size * size) >= WORK_WORTH_LOADING;
        return pays ? fastest() : JdkArithmetic.INSTANCE;
    }

    static Arithmetic fastest() {
        return Fastest.PROVIDER;
    }

    private static Arithmetic find() {
        if ("jdk".equals(System.getProperty("surd.arithmetic"))) {
            return JdkArithmetic.INSTANCE;
        }
        try {
            for (Arithmetic provider : ServiceLoader.load(Arithmetic.class, Arithmetic.class.getClassLoader())) {
                if (provider.library().isPresent()) {
                    return provider;
                }
            }
        } catch (ServiceConfigurationError | LinkageError broken) {
            return JdkArithmetic.INSTANCE;
        }
        return JdkArithmetic.INSTANCE;
    }
}
