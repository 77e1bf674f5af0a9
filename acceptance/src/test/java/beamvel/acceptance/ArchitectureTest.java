package beamvel.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("beamvel");

    @Test
    void modulesUseOnlyThoseBelowThem() {
        LayeredArchitecture modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name : List.of(
                "core",
                "seismic",
                "config",
                "messages",
                "storage",
                "actors",
                "app",
                "synthetic",
                "examples",
                "launcher")) {
            modules = modules.layer(name).definedBy("beamvel." + name + "..");
        }
        modules.whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("seismic")
                .mayOnlyAccessLayers("core")
                .whereLayer("config")
                .mayOnlyAccessLayers("core")
                .whereLayer("messages")
                .mayOnlyAccessLayers("core")
                .whereLayer("storage")
                .mayOnlyAccessLayers("core", "messages")
                .whereLayer("actors")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("app")
                .mayOnlyBeAccessedByLayers("examples", "launcher")
                .whereLayer("synthetic")
                .mayOnlyBeAccessedByLayers("examples", "launcher")
                .whereLayer("examples")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("launcher")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void theMathematicsKnowsNoActorsFilesProtobufOrLogging() {
        noClasses()
                .that()
                .resideInAPackage("beamvel.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.pekko..",
                        "java.nio.file..",
                        "com.google.protobuf..",
                        "org.slf4j..",
                        "java.util.logging..")
                .check(PRODUCT);
    }

    @Test
    void vectorCodeStaysInOnePackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("beamvel.core.simd")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(PRODUCT);
    }

    @Test
    void thePackagesOfCoreFormNoCycle() {
        slices().matching("beamvel.core.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everyPackageHasAnOverview() throws IOException {
        try (Stream<Path> files = Files.walk(Shared.ROOT, 8)) {
            assertEquals(
                    List.of(),
                    files.filter(file ->
                                    Shared.ROOT.relativize(file).toString().matches("[^/]+/src/main/java/.*\\.java"))
                            .map(Path::getParent)
                            .distinct()
                            .filter(folder -> !Files.exists(folder.resolve("package-info.java")))
                            .toList());
        }
    }
}
