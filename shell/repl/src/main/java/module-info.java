import org.jspecify.annotations.NullMarked;

@NullMarked
module dev.surd.shell {
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires dev.surd.engine;
    requires java.logging;
    requires java.xml;
    // JLine catches Ctrl-C through sun.misc.Signal; without this, Ctrl-C during a command ends the program.
    requires jdk.unsupported;
    requires org.jline.reader;
    requires org.jline.terminal;
    requires static org.jspecify;
}
