package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.input.FileLimits;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFilesTest {
    @Test
    void loadsNoExternalEntity(@TempDir Path directory) throws IOException {
        Path other = Files.writeString(directory.resolve("other.txt"), "from-another-file");
        String graph = Samples.file("ring.graphml").text();
        String withEntity = graph.replace(
                        "<graphml ", "<!DOCTYPE graphml [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><graphml ")
                .replace("Midway", "&e;");
        assertThat(faults(NamedBytes.of("e.xml", withEntity)))
                .singleElement()
                .asString()
                .contains("never loaded")
                .doesNotContain("from-another-file");

        // That file is no DTD, so reading would fail if it were opened.
        String withDtd = graph.replace("<graphml ", "<!DOCTYPE graphml SYSTEM \"" + other.toUri() + "\"><graphml ");
        assertThat(network(NamedBytes.of("d.xml", withDtd)).nodes()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({"'{\"a\":',[", "<a>,<a>", "'graph [',' a ['", "'nodes: ',["})
    void refusesDeepNesting(String start, String level) {
        assertThat(faults(NamedBytes.of("deep", start + level.repeat(20_000))))
                .singleElement()
                .asString()
                .contains("64");
    }

    @Test
    void refusesWhatIsTooLarge() throws IOException {
        assertThat(faults(new NamedBytes("big", new byte[FileLimits.BYTES + 1])))
                .containsExactly("big: is larger than the limit of 32 MB");
        assertThat(faults(NamedBytes.of("wide", ",".repeat(FileLimits.VALUES + 1))))
                .singleElement()
                .asString()
                .contains("limit of 3000000 values");

        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("sheet.xml"));
            byte[] block = new byte[FileLimits.UNPACKED_BYTES / 128];
            for (int i = 0; i <= 128; i++) {
                zip.write(block);
            }
        }
        assertThat(faults(new NamedBytes("b.xlsx", packed.toByteArray())))
                .containsExactly("b.xlsx (unpacked): is larger than the limit of 128 MB");
    }

    @Test
    void aYamlAliasCannotLoop() {
        assertThat(faults(NamedBytes.of("loop.yaml", "nodes: &a [*a]")))
                .singleElement()
                .asString()
                .contains("nested deeper");
    }

    @Test
    void stopsListingAfterManyFaults() {
        assertThat(faults(NamedBytes.of("l.csv", "from,to,km\n" + "a,b,far\n".repeat(1000))))
                .hasSize(FileLimits.ERRORS + 1)
                .last()
                .isEqualTo("l.csv: stopped after 200 faults");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "' '|is empty",
                "{\"nodes\": [|the file ends too soon",
                "{\"nodes\": [], \"links\": []} x|broken JSON",
                "{\"nodes\": [], \"nodes\": [], \"links\": []}|is given twice",
                "{\"lightpaths\": []}|is a plan",
                "{\"path-request\": []}|--traffic",
                "from,to,gbps|--traffic",
                "<html></html>|not a network in a known format",
                "graph [ node [ id 1 ]|never closed"
            })
    void saysWhatAFileIsNot(String text, String cause) {
        assertThat(faults(NamedBytes.of("f", text))).singleElement().asString().contains(cause);
    }

    /** However a file is damaged, it is read or refused, and nothing else is thrown. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gnpy.json",
                "gnpy-services.json",
                "layers.n2p",
                "unversioned.n2p",
                "node-link.json",
                "openroadm.json",
                "tapi.json",
                "ring.gml",
                "ring.graphml",
                "scenario.json",
                "scenario.yaml",
                "sndlib.txt",
                "sndlib.xml",
                "alpine-links",
                "alpine-traffic"
            })
    void damageNeverCrashesAReader(String name) {
        String text = Examples.find(name).orElseGet(() -> Samples.file(name)).text();
        Scenario network =
                name.startsWith("alpine") ? Examples.scenario("alpine-links") : network(Samples.file("gnpy.json"));
        List<String> pieces =
                List.of("", "0", "-1", "1e999", "null", "[]", "{}", "\"\"", "x", "Paris", "\n", " ", "y".repeat(600));
        List<MatchResult> tokens = Pattern.compile("\"[^\"]*\"|[\\w.]+|\\S")
                .matcher(text)
                .results()
                .toList();
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("wattpath.damageRounds", 100); round++) {
            var token = tokens.get(random.nextInt(tokens.size()));
            String piece = random.nextBoolean()
                    ? pieces.get(random.nextInt(pieces.size()))
                    : tokens.get(random.nextInt(tokens.size())).group();
            NamedBytes damaged =
                    NamedBytes.of(name, text.substring(0, token.start()) + piece + text.substring(token.end()));
            try {
                if (name.contains("traffic") || name.contains("services")) {
                    TrafficReader.demands(damaged, network, Samples.OPTIONS);
                } else {
                    NetworkReader.read(damaged, Samples.OPTIONS.withTotalTbps(1.0));
                }
            } catch (InvalidInputException e) {
                assertThat(e.problems())
                        .as(damaged.text())
                        .allMatch(problem -> problem.place().startsWith(name));
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
