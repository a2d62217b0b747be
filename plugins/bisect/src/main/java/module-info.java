import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.bisect {
    requires dev.surd.api;
    requires static org.jspecify;

    provides dev.surd.api.method.ApproximationMethod with
            dev.surd.bisect.Bisect;
    provides dev.surd.api.check.BoundCheck with
            dev.surd.bisect.DyadicCheck;
}
