package io.wattpath.planner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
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
