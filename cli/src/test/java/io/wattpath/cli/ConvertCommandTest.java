package io.wattpath.cli;

import static io.wattpath.cli.Run.wattpath;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.network.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    @TempDir
    Path directory;

    @Test
    void optionsEndUpInTheScenario() {
        Path file = directory.resolve("scenario.json");

        wattpath(
                        "convert",
                        "cost239",
                        "--total-tbps=30",
                        "--profile=operator",
                        "--set=marginDb=3",
                        "--set=maxStretch=default",
                        "-o",
                        file)
                .expect(0);

        Scenario scenario = ScenarioJson.read(NamedBytes.read(file));
        assertThat(scenario.totalGbps()).isCloseTo(30_000, within(0.1));
        assertThat(scenario.parameters().flexGrid()).isTrue();
        assertThat(scenario.parameters().marginDb()).isEqualTo(3);
        assertThat(scenario.parameters().maxStretch()).isInfinite();
    }

    @Test
    void furtherFilesAreTheTrafficAndTheSites() throws IOException {
        Path links = Files.writeString(directory.resolve("links.csv"), "from,to,km\nA,B,100\n");
        Path sites = Files.writeString(directory.resolve("sites.csv"), "name,transceivers\nA,4\nB,6\n");
        Path traffic = Files.writeString(directory.resolve("traffic.csv"), "from,to,2027,2030\nA,B,1000,4000\n");

        assertThat(wattpath("plan", links, traffic).expect(2).err()).contains("--column rate=2030");
        Run run = wattpath("convert", links, traffic, sites, "--column", "rate=2030", "--rate-unit=Mb/s", "-o", "-")
                .expect(0);

        Scenario scenario = ScenarioJson.read(NamedBytes.of("out", run.out()));
        assertThat(scenario.totalGbps()).isEqualTo(4);
        assertThat(scenario.nodes().get(1).transceivers()).isEqualTo(6);
        assertThat(run.err())
                .contains("\"2030\" as rate in Mb/s (as given): 1 demand, 4 Gb/s", "2 nodes, 1 link, 100 km");
        assertThat(wattpath("plan", links, traffic, "--traffic", traffic)
                        .expect(2)
                        .err())
                .contains("would be the traffic");
        wattpath("convert", links, sites, "-o", sites).expect(2);
    }

    @Test
    void standardOutputHoldsTheFileAlone() {
        Run run = wattpath("convert", "cost239", "-o", "-").expect(0);

        assertThat(ScenarioJson.read(NamedBytes.of("out", run.out())).nodes()).hasSize(11);
        assertThat(run.err()).contains("11 nodes");
    }

    @Test
    void anInputIsNotOverwritten() {
        Path file = directory.resolve("mine.json");
        wattpath("examples", "cost239", "-o", file).expect(0);
        byte[] before = NamedBytes.read(file).bytes();

        Run run = wattpath("convert", file, "--total-tbps=1", "-o", directory.resolve("./mine.json"))
                .expect(2);

        assertThat(run.err()).contains("is an input");
        assertThat(file).hasBinaryContent(before);
    }
}
