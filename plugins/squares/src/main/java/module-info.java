import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.squares {
    requires dev.surd.api;
    requires static org.jspecify;

    provides dev.surd.api.check.BoundCheck with
            dev.surd.squares.SquaresCheck;
}
