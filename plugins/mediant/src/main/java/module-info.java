import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.mediant {
    requires dev.surd.api;
    requires static org.jspecify;

    provides dev.surd.api.method.ApproximationMethod with
            dev.surd.mediant.Mediant;
    provides dev.surd.api.check.BoundCheck with
            dev.surd.mediant.BestCheck;
}
