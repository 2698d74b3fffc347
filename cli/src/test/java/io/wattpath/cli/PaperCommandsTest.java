package io.wattpath.cli;

import static io.wattpath.cli.Run.wattpath;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperCommandsTest {
    @TempDir
    Path directory;

    private Path line;

    @BeforeEach
    void writeNetwork() throws IOException {
        line = Files.writeString(directory.resolve("line.json"), """
                {"name": "<b>line</b>", "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
                 "links": [{"from": "a", "to": "b", "km": 100}, {"from": "b", "to": "c", "km": 150}],
                 "demands": [{"from": "a", "to": "b", "gbps": 100}, {"from": "b", "to": "c", "gbps": 100},
                             {"from": "a", "to": "c", "gbps": 250}]}
                """);
    }

    @Test
    void everyStudyGivesATableAndAPlotOfTheUsersNetwork() throws Exception {
        Path out = directory.resolve("studies");
        wattpath("study", "all", line, "-o", out).expect(0);

        String index = Files.readString(out.resolve("index.html"));
        assertThat(index).contains("&lt;b&gt;line").doesNotContain("<b>");
        for (String study : List.of("power", "capacity", "grooming", "solvers", "formats", "launch", "sensitivity")) {
            assertThat(index).contains(study + ".svg", study + ".csv");
            assertThat(Files.readAllLines(out.resolve(study + ".csv"))).hasSizeGreaterThan(5);
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(out.resolve(study + ".svg").toFile())
                            .getElementsByTagName("polyline")
                            .getLength())
                    .isPositive();
        }
        // The paper grooms a>c on to the other two, and 250 Gb/s through one switch is 200 W.
        assertThat(Files.readAllLines(out.resolve("power.csv")))
                .anyMatch(row -> row.startsWith("paper,0.45,") && row.contains(",200,"));
        assertThat(Files.readString(out.resolve("formats.svg"))).contains("fitted thresholds");
    }

    @Test
    void anUnknownStudyIsRefusedWithTheNearestName() {
        assertThat(wattpath("study", "lanch", "-o", directory).expect(2).err()).contains("did you mean \"launch\"");
    }

    @Test
    void bothExactSolversReportTheirGapAndWriteAValidPlan() {
        Path plan = directory.resolve("plan.json");

        assertThat(wattpath("exact", line, "--stage", "rgo", "--k1", 200, "-o", plan)
                        .expect(0)
                        .out())
                .contains("ILP: optimal", "objective 650 km", "gap 0.00%");
        wattpath("check", line, plan).expect(0);
        assertThat(wattpath("exact", line, "--stage", "tpa", "-o", plan)
                        .expect(0)
                        .out())
                .contains("MINLP: optimal", "gap 0.00%");
        wattpath("check", line, plan).expect(0);
    }
}
