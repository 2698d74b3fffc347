package io.wattpath.cli;

import static io.wattpath.cli.Run.wattpath;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that take a plan, on one that was made under a parameter that they are not told of. */
class PlanUseTest {
    @TempDir
    Path directory;

    private Path network;
    private Path plan;

    @BeforeEach
    void makePlan() throws IOException {
        network = Files.writeString(directory.resolve("triangle.json"), PlanCommandTest.TRIANGLE);
        plan = directory.resolve("plan.json");
        wattpath("plan", network, "--strategy=shortest", "--set=capacityGbps=800", "-o", plan)
                .expect(0);
    }

    @Test
    void thePlansParametersAreUsedWithAWarning() {
        Path page = directory.resolve("report.html");

        Run run = wattpath("report", network, plan, "-o", page).expect(0);

        assertThat(run.err()).contains("was made under: capacityGbps 800");
        assertThat(page).content().containsIgnoringCase("<!doctype html").contains("Basel");
    }

    @Test
    void aPlanThatBreaksAStatedRuleIsNotExported() {
        Path nodes = directory.resolve("nodes");

        Run run = wattpath("export", network, plan, "--set=capacityGbps=400", "--format=openconfig", "-o", nodes)
                .expect(2);

        assertThat(run.err()).contains("is not a valid plan");
        assertThat(nodes).doesNotExist();
    }

    @Test
    void theOutputsNameChoosesBetweenDirectoryZipAndFile() throws IOException {
        for (String output : List.of("tables", "tables.zip", "one.csv")) {
            wattpath("export", network, plan, "--format=csv", "-o", directory.resolve(output))
                    .expect(0);
        }

        assertThat(directory.resolve("one.csv")).hasSameBinaryContentAs(directory.resolve("tables/lightpaths.csv"));
        try (ZipFile zip = new ZipFile(directory.resolve("tables.zip").toFile())) {
            assertThat(zip.stream().map(entry -> entry.getName()))
                    .containsExactlyInAnyOrder(
                            directory.resolve("tables").toFile().list())
                    .contains("flows.csv");
        }
        assertThat(wattpath("export", network, plan, "--format=xlsx", "-o", plan)
                        .expect(2)
                        .err())
                .contains("is an input");
    }

    @Test
    void explainFindsLightpathsAndDemands() {
        assertThat(wattpath("explain", network, plan, "lp-1").expect(0).out()).contains("Lightpath lp-1", "Amplifiers");
        assertThat(wattpath("explain", network, plan, "Basel>Bern").expect(0).out())
                .contains("40 Gb/s: Basel > Bern", "100 km");
        assertThat(wattpath("explain", network, plan, "Basel>Berne").expect(2).err())
                .contains("did you mean \"Basel>Bern\"?");
    }

    @Test
    void surviveSaysWhatWaitsForAmplifiersOnARing() throws IOException {
        Run run = wattpath("survive", network, plan, "--effort=fast", "-o", "-").expect(0);

        JsonNode cuts = Json.mapper().readTree(run.out()).path("cuts");
        assertThat(cuts).extracting(cut -> cut.path("waitingGbps").asDouble()).containsExactly(600.0, 40.0, 0.0);
        assertThat(run.err())
                .contains("down until sleeping amplifiers have woken", "surviveCuts", "Zürich>Basel")
                .containsSubsequence("The first second", "Traffic is lost at once in 2 cuts", "Restoration", "modules")
                .doesNotContain("No single cut loses traffic", "restores all traffic");
    }
}
