import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.metrica {
    requires dev.surd.api;
    requires static org.jspecify;

    provides dev.surd.api.method.ApproximationMethod with
            dev.surd.metrica.Metrica;
}
