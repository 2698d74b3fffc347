package io.wattpath.systemtests;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dependencies between modules point toward the planner. */
class ModuleDependenciesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of(
                            "planner",
                            "operations",
                            "formats",
                            "studies",
                            "events",
                            "dashboard",
                            "gateway",
                            "rgo-service",
                            "tpa-service",
                            "broker",
                            "cli")
                    .map(module -> Path.of("..", module, "target", "classes"))
                    .toList());

    @Test
    void dependenciesPointTowardThePlanner() {
        layeredArchitecture()
                .consideringOnlyDependenciesInAnyPackage("io.wattpath..")
                .layer("planner")
                .definedBy("io.wattpath.planner..")
                .layer("operations")
                .definedBy("io.wattpath.operations..")
                .layer("formats")
                .definedBy("io.wattpath.formats..")
                .layer("studies")
                .definedBy("io.wattpath.studies..")
                .layer("events")
                .definedBy("io.wattpath.events..")
                .layer("dashboard")
                .definedBy("io.wattpath.dashboard..")
                .layer("gateway")
                .definedBy("io.wattpath.gateway..")
                .layer("rgo-service")
                .definedBy("io.wattpath.rgo..")
                .layer("tpa-service")
                .definedBy("io.wattpath.tpa..")
                .layer("broker")
                .definedBy("io.wattpath.broker..")
                .layer("cli")
                .definedBy("io.wattpath.cli..")
                .ensureAllClassesAreContainedInArchitecture()
                .whereLayer("planner")
                .mayNotAccessAnyLayer()
                .whereLayer("broker")
                .mayNotAccessAnyLayer()
                .whereLayer("operations")
                .mayOnlyAccessLayers("planner")
                .whereLayer("formats")
                .mayOnlyAccessLayers("planner", "operations")
                .whereLayer("studies")
                .mayOnlyAccessLayers("planner", "operations")
                .whereLayer("events")
                .mayOnlyAccessLayers("planner", "operations", "formats")
                .whereLayer("dashboard")
                .mayOnlyAccessLayers("planner", "operations", "formats")
                .whereLayer("gateway")
                .mayOnlyAccessLayers("planner", "operations", "formats", "events", "dashboard")
                .whereLayer("rgo-service")
                .mayOnlyAccessLayers("planner", "operations", "formats", "events")
                .whereLayer("tpa-service")
                .mayOnlyAccessLayers("planner", "formats", "events")
                .whereLayer("cli")
                .mayOnlyAccessLayers("planner", "operations", "formats", "studies", "dashboard")
                .check(PRODUCT);
    }
}
