import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.pell {
    requires dev.surd.api;
    requires static org.jspecify;

    provides dev.surd.api.method.ApproximationMethod with
            dev.surd.pell.PellMethod;
    provides dev.surd.api.check.BoundCheck with
            dev.surd.pell.ResidualCheck;
}
