package io.wattpath.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.harness.Workspace;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that was compiled against the types of docs/java.md still links. */
class PublicApiIT {
    @Test
    void isBinaryCompatibleWithTheRelease() {
        assertThat(breaks("planner", "formats")).isEmpty();
    }

    @Test
    void aMissingTypeIsFound() {
        assertThat(breaks("planner")).contains("REMOVED CLASS", "io.wattpath.formats.json.PlanJson");
    }

    private static String breaks(String... modules) {
        JarArchiveComparatorOptions comparison = new JarArchiveComparatorOptions();
        comparison.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<JApiClass> broken = new ArrayList<>(new JarArchiveComparator(comparison)
                .compare(
                        List.of(new JApiCmpArchive(
                                Release.path("public-api.jar").toFile(), "0.1.0")),
                        Stream.of(modules)
                                .map(module -> Workspace.root().resolve(module + "/target/wattpath-" + module + ".jar"))
                                .map(jar -> new JApiCmpArchive(jar.toFile(), "today"))
                                .toList()));
        broken.removeIf(JApiClass::isBinaryCompatible);
        Options report = Options.newDefault();
        report.setOutputOnlyBinaryIncompatibleModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate();
    }
}
