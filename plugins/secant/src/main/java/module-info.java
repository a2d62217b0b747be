import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.secant {
    requires dev.surd.api;
    requires static org.jspecify;

    provides dev.surd.api.method.ApproximationMethod with
            dev.surd.secant.Secant;
}
