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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A program that was compiled against the types of docs/java.md still links. */
class PublicApiIT {
    @ParameterizedTest
    @EnumSource
    void isBinaryCompatibleWithTheRelease(Release release) {
        assertThat(breaks(release, "planner", "formats")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aMissingTypeIsFound(Release release) {
        assertThat(breaks(release, "planner")).contains("REMOVED CLASS", "io.wattpath.formats.json.PlanJson");
    }

    private static String breaks(Release release, String... modules) {
        JarArchiveComparatorOptions comparison = new JarArchiveComparatorOptions();
        comparison.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<JApiClass> broken = new ArrayList<>(new JarArchiveComparator(comparison)
                .compare(
                        List.of(new JApiCmpArchive(
                                release.path("public-api.jar").toFile(), release.name())),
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
