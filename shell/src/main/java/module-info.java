import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.shell {
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires dev.surd.api;
    requires java.logging;
    requires java.xml;
    // JLine catches Ctrl-C through sun.misc.Signal; without this, Ctrl-C during a command ends the program.
    requires jdk.unsupported;
    requires org.jline.reader;
    requires org.jline.terminal;
    requires java.compiler;
    requires static org.jspecify;

    uses dev.surd.api.check.BoundCheck;
    uses dev.surd.api.method.ApproximationMethod;
}
