package dev.surd.shell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** From the bottom up: a package may use only those before it. The commands' packages come after them all. */
    private static final List<String> SHELL =
            List.of("failure", "io", "notation", "syntax", "work", "result", "render", "plugin", "strategy", "session");

    private static final List<String> API =
            List.of("limit", "internal", "arithmetic", "number", "theory", "check", "method", "contract");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.surd");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.surd.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void dependenciesPointDownwards() {
        assertLayers("dev.surd.shell.", SHELL);
        assertLayers("dev.surd.api.", API);
    }

    private static void assertLayers(String prefix, List<String> layers) {
        CLASSES.forEach(type -> type.getDirectDependenciesFromSelf().forEach(dependency -> {
            int from = layers.indexOf(type.getPackageName().replace(prefix, ""));
            String target = dependency.getTargetClass().getPackageName();
            if (from >= 0 && target.startsWith(prefix)) {
                assertThat(layers.indexOf(target.replace(prefix, "")))
                        .as(dependency.getDescription())
                        .isBetween(0, from);
            }
        }));
    }

    @Test
    void theShellAndThePluginsMeetOnlyInTheApi() {
        slices().matching("dev.surd.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage("dev.surd.api.."))
                .check(CLASSES);
    }

    /** Some ids are also commands or plain words, and cannot be looked for. */
    @Test
    void theShellsCodeNamesNoMethod() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as("%s", file)
                        .doesNotContainPattern(
                                "\\b(mediant|hero|heath|bisect|ladder|brute|hultsch|extraction|chakravala|dyadic)\\b");
            }
        }
    }

    @Test
    void onlyChartsUseFloatingPoint() {
        noClasses()
                .that()
                .haveNameNotMatching(".*(Chart|Charts)(\\$.*)?")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "returns floating point",
                        call -> Set.of("double", "float")
                                .contains(call.getTarget().getRawReturnType().getName())))
                .check(CLASSES);
    }
}
