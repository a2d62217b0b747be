import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.hero {
    requires dev.surd.api;
    requires static org.jspecify;

    provides dev.surd.api.method.ApproximationMethod with
            dev.surd.hero.Hero;
    provides dev.surd.api.check.BoundCheck with
            dev.surd.hero.MeanCheck;
}
