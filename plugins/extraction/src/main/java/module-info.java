import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.extraction {
    requires dev.surd.api;
    requires static org.jspecify;

    provides dev.surd.api.method.ApproximationMethod with
            dev.surd.extraction.Extraction;
}
