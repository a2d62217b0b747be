import org.jspecify.annotations.NullMarked;

/**
 * Exact bounds on square and higher roots. To run a method, start at {@link dev.surd.api.method.Runner}; to write one,
 * at {@link dev.surd.api.method.ApproximationMethod}.
 */
@NullMarked
module dev.surd.api {
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports dev.surd.api.arithmetic;
    exports dev.surd.api.check;
    exports dev.surd.api.contract;
    exports dev.surd.api.limit;
    exports dev.surd.api.method;
    exports dev.surd.api.number;
    exports dev.surd.api.theory;

    uses dev.surd.api.arithmetic.Arithmetic;
    uses dev.surd.api.check.BoundCheck;
    uses dev.surd.api.method.ApproximationMethod;
}
