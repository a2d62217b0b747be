import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.gmp {
    requires com.sun.jna;
    requires dev.surd.api;
    requires static org.jspecify;

    provides dev.surd.api.arithmetic.Arithmetic with
            dev.surd.gmp.GmpArithmetic;
}
