package io.wattpath.planner;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.physics.NliKernel;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final JavaClasses PLANNER = new ClassFileImporter()
            .importUrl(Planner.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void usesNoFramework() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.wattpath.planner..",
                        "java..",
                        "org.jgrapht..",
                        "org.jheaps..",
                        "org.ojalgo..",
                        "org.jspecify..",
                        "")
                .check(PLANNER);
    }

    @Test
    void doesNoInputOrOutput() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.io..",
                        "java.nio.file..",
                        "java.nio.channels..",
                        "java.net..",
                        "java.sql..",
                        "java.util.logging..")
                .check(PLANNER);
    }

    /** The records of {@code network} hold the figures, and {@code physics} alone gives them meaning. */
    @Test
    void onlyPhysicsKnowsACoefficientOrAWatt() {
        Map<Class<?>, String> figures = Map.of(
                Parameters.class,
                "spanKm|lossDbPerKm|beta2Fs2PerM|gammaPerWKm|spontaneousEmission|paperNoise|transmitterSnrDb|roadmSnrDb"
                        + "|txBiasW|rxBiasW|encoderW|decoderW|fftMw|dspMw|groomingPjPerBit|amplifierW|standbyW",
                Link.class,
                "line|spansKm|lossDbPerKm",
                Node.class,
                "addDropOsnrDb|pmdPs|pdlDb",
                CatalogueMode.class,
                "requiredSnrDb|watts|txOsnrDb|penalties",
                FullLoad.class,
                "gbaud|slotGhz|launchDbm",
                NliKernel.class,
                "rhoPerGhz2|paper");
        figures.forEach((owner, names) -> noClasses()
                .that()
                .resideOutsideOfPackages("..planner.physics", "..planner.network")
                .should()
                .accessTargetWhere(target(owner(type(owner))).and(target(nameMatching(names))))
                .check(PLANNER));
    }

    @Test
    void noClassNameIsUsedTwice() {
        assertThat(PLANNER.stream()
                        .filter(type -> !type.isAnonymousClass())
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    /** {@code Stages} is the door of the exact solvers, which stand above it. */
    @Test
    void nothingCallsBackUpToTheDoor() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..planner.exact")
                .and()
                .doNotBelongToAnyOf(Planner.class, Stages.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Planner.class, Stages.class)
                .check(PLANNER);
    }

    @Test
    void theClassesBehindTheDoorFormNoCycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().equals(Planner.class.getPackageName())
                                ? SliceIdentifier.of(type.getName().replaceFirst("[$].*", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the classes of the top package";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PLANNER);
    }

    @Test
    void theRoutersKnowNoOptics() {
        classes()
                .that()
                .resideInAPackage("..planner.routers")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..planner.routers", "..planner.network", "..planner.plan", "java..", "org..", "")
                .check(PLANNER);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.wattpath.(**)").should().beFreeOfCycles().check(PLANNER);
    }

    @Test
    void whatJudgesAPlanKnowsNothingOfWhatMakesOne() {
        classes()
                .that()
                .resideInAnyPackage("..planner.check", "..planner.bound", "..planner.change")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "..planner.check",
                        "..planner.bound",
                        "..planner.change",
                        "..planner.convex",
                        "..planner.lightpath",
                        "..planner.network",
                        "..planner.physics",
                        "..planner.plan",
                        "java..",
                        "org..",
                        "")
                .check(PLANNER);
    }
}
