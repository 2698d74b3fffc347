package io.wattpath.cli;

import static io.wattpath.cli.Run.wattpath;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.cli.text.Figures;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
    static final String TRIANGLE = """
            {"nodes": [{"id": "Zürich"}, {"id": "Bern"}, {"id": "Basel"}, {"id": "Island\\u001b[2J"}],
             "links": [{"from": "Zürich", "to": "Bern", "km": 120}, {"from": "Bern", "to": "Basel", "km": 100},
                       {"from": "Basel", "to": "Zürich", "km": 90}],
             "demands": [{"from": "Zürich", "to": "Bern", "gbps": 600}, {"from": "Basel", "to": "Bern", "gbps": 40}]}
            """;

    @TempDir
    Path directory;

    private Path network;
    private Path plan;

    @BeforeEach
    void writeNetwork() throws IOException {
        network = Files.writeString(directory.resolve("triangle.json"), TRIANGLE);
        plan = directory.resolve("plan.json");
    }

    @Test
    void theSummaryTellsOfThePlanThatWasWritten() {
        Run run = wattpath("plan", network, "--effort=fast", "--seed=7", "-o", plan)
                .expect(0);

        Plan written = PlanJson.read(NamedBytes.read(plan));
        assertThat(run.out())
                .containsPattern("Total +" + Figures.watts(written.power().totalW()))
                .containsPattern(
                        "Lower bound +" + Figures.watts(written.bounds().totalW()))
                .contains(
                        "effort fast, seed 7",
                        "640 Gb/s carried",
                        "nothing blocked",
                        "TUR",
                        "TGR",
                        "SNR margin",
                        "stretch");
    }

    @Test
    void blockedTrafficGivesAPlanAndStatus3() throws IOException {
        Files.writeString(network, TRIANGLE.replace("\"Bern\", \"gbps\": 40", "\"Island\\u001b[2J\", \"gbps\": 40"));

        Run run = wattpath("plan", network, "--strategy=shortest", "-o", plan).expect(3);

        assertThat(run.out())
                .contains("Blocked: 40 Gb/s of 1 demand", "Basel>Island\\u001b[2J")
                .doesNotContain("\033");
        assertThat(wattpath("check", network, plan).expect(0).out()).contains("40 Gb/s blocked");
    }

    @Test
    void aPlanMayReplaceTheOneThatItStartsFrom() throws IOException {
        Path traffic = Files.writeString(directory.resolve("traffic.csv"), "from,to,gbps\nZürich,Bern,1500\n");
        wattpath("plan", network, "--effort=fast", "-o", plan).expect(0);

        Run run = wattpath("plan", network, "--effort=fast", "--traffic", traffic, "--from", plan, "-o", plan)
                .expect(0);

        int setUp = PlanJson.read(NamedBytes.read(plan)).change().setUp();
        assertThat(setUp).isPositive();
        assertThat(run.out()).contains("Change from the earlier plan", setUp + " set up");
        wattpath("check", network, plan, "--traffic", traffic).expect(0);
        assertThat(wattpath("check", network, plan).expect(3).err()).contains("made for other traffic");
    }

    @Test
    void checkNeverTakesThePlansRulesButSaysHowToGiveThem() {
        wattpath("plan", network, "--strategy=shortest", "--set=capacityGbps=800", "-o", plan)
                .expect(0);

        assertThat(wattpath("check", network, plan).expect(3).err()).contains("(--set capacityGbps=800)");
        assertThat(wattpath("check", network, plan, "--set=capacityGbps=800")
                        .expect(0)
                        .err())
                .isEmpty();
    }

    @Test
    void checkNamesTheProfileThatAPlanWasMadeUnder() {
        wattpath("plan", network, "--strategy=shortest", "--profile=operator", "--set=marginDb=1", "-o", plan)
                .expect(0);

        assertThat(wattpath("check", network, plan).expect(3).err()).contains("(--profile operator --set marginDb=1)");
        wattpath("check", network, plan, "--profile=operator", "--set=marginDb=1")
                .expect(0);
    }
}
