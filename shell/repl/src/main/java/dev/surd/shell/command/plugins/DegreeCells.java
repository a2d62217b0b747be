package dev.surd.shell.command.plugins;

import dev.surd.api.number.Degrees;
import dev.surd.shell.document.Fields;

/** The degrees that a method or a check takes, as the lists of them show it. */
final class DegreeCells {
    private DegreeCells() {}

    static String text(Degrees degrees) {
        if (degrees.equals(Degrees.ALL)) {
            return "any";
        }
        return degrees.least() + (degrees.most() > degrees.least() ? ".." + degrees.most() : "");
    }

    static Fields fields(Degrees degrees) {
        return new Fields().put("least_degree", degrees.least()).put("most_degree", degrees.most());
    }
}
