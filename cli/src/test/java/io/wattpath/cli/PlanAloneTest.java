package io.wattpath.cli;

import static io.wattpath.cli.Run.wattpath;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.PlanJson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan's file holds its scenario, and a file holds what its name says. */
class PlanAloneTest {
    @TempDir
    static Path directory;

    private static Path plan;

    @BeforeAll
    static void makePlan() {
        plan = directory.resolve("plan.json");
        wattpath("plan", "alpine-links", "--traffic=alpine-traffic", "--profile=operator", "--effort=fast", "-o", plan)
                .expect(0);
    }

    @Test
    void everyCommandRunsFromThePlanAlone() {
        assertThat(wattpath("check", plan).expect(0).out()).startsWith("Valid");
        assertThat(wattpath("explain", plan, "lp-1").expect(0).out()).contains("lp-1");
        assertThat(wattpath("explain", plan, "--lightpath=lp-1").expect(0).err())
                .isEmpty();
        assertThat(wattpath("report", plan, "-o", "-").expect(0).out()).contains("Bern");
        assertThat(wattpath("export", plan, "--format=csv", "-o", "-").expect(0).out())
                .contains("lp-1");
    }

    @Test
    void aNetworkOrAnOptionThatIsGivenIsTheJudge() {
        assertThat(wattpath("check", "alpine-links", plan).expect(3).err().lines())
                .filteredOn(line -> line.contains("plan.json"))
                .singleElement()
                .asString()
                .contains("other traffic", "--profile operator", "name the plan alone");
        assertThat(wattpath("check", plan, "--set=marginDb=20").expect(3).err()).contains("other parameters");
    }

    @Test
    void aPlanWithNoScenarioAsksForItsNetwork() throws IOException {
        Path bare = Files.write(directory.resolve("bare.json"), PlanJson.write(PlanJson.read(NamedBytes.read(plan))));

        assertThat(wattpath("check", bare).expect(2).err()).contains("bare.json", "name the network before it");
        wattpath("check", "alpine-links", bare, "--traffic=alpine-traffic", "--profile=operator")
                .expect(0);
    }

    @ParameterizedTest
    @CsvSource({
        "p.XLSX, xl/workbook.xml",
        "p.zip, flows.csv",
        "p.csv, 'lp-1,'",
        "p.html, </html>",
        "p.out, formatVersion"
    })
    void planWritesWhatTheNameSays(String name, String mark) {
        Path file = directory.resolve(name);

        wattpath("plan", "alpine-links", "--traffic=alpine-traffic", "--strategy=shortest", "-o", file)
                .expect(0);

        assertThat(file).content(StandardCharsets.ISO_8859_1).contains(mark);
    }

    @Test
    void aNameThatPromisesAnotherFormatIsRefused() {
        Path sheet = directory.resolve("other.xls");

        assertThat(wattpath("plan", "cost239-5", "-o", sheet).expect(2).err()).contains(".xlsx", "not .xls");
        wattpath("convert", "cost239-5", "-o", sheet).expect(2);
        wattpath("report", plan, "-o", sheet).expect(2);
        wattpath("explain", plan, "lp-1", "-o", sheet).expect(2);
        wattpath("export", plan, "--format=xlsx", "-o", sheet).expect(2);
        assertThat(sheet).doesNotExist();
    }

    @Test
    void withNoTrafficItSaysHowToGiveSome() {
        assertThat(wattpath("plan", "alpine-links").expect(0).out())
                .contains("--traffic FILE", "--total-tbps")
                .doesNotContain("0 W");
    }

    @Test
    void completionOffersCommandsOptionsAndTheirChoices() {
        assertThat(wattpath("completion").expect(0).out())
                .contains("survive", "--total-tbps", "\"operator\"", "\"thorough\"", "\"day-first\"");
    }
}
