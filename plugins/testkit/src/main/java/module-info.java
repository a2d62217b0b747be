import org.jspecify.annotations.NullMarked;

/** The contract of methods and checks, as JUnit Jupiter tests. */
@NullMarked
module dev.surd.testkit {
    requires transitive dev.surd.api;
    requires transitive org.junit.jupiter.api;
    requires static org.jspecify;

    exports dev.surd.testkit;
}
