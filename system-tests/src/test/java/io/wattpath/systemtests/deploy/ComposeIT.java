package io.wattpath.systemtests.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be checked of the Compose file without an engine. */
@Tag("tools")
class ComposeIT {
    private final JsonNode compose;

    ComposeIT() throws IOException {
        compose = Trees.read("compose/compose.yaml");
    }

    @Test
    void publishesOnLoopbackOnly() {
        assertThat(compose.findValues("ports").stream().flatMap(ports -> Trees.texts(ports).stream()))
                .isNotEmpty()
                .allMatch(port -> port.startsWith("127.0.0.1:"));
    }

    @Test
    void namesFilesThatExist() {
        Path directory = Tool.DEPLOY.resolve("compose");
        assertThat(compose.findValues("build")).hasSize(3).allSatisfy(build -> {
            Path context = directory.resolve(build.get("context").asText());
            assertThat(context.resolve("quarkus-run.jar")).exists();
            assertThat(context.resolve(build.get("dockerfile").asText())).exists();
        });
        assertThat(compose.get("services").findValues("volumes").stream()
                        .flatMap(volumes -> Trees.texts(volumes).stream())
                        .map(volume -> volume.substring(0, volume.indexOf(':'))))
                .isNotEmpty()
                .allMatch(source -> compose.get("volumes").has(source) || Files.exists(directory.resolve(source)));
    }

    @Test
    void prometheusScrapesEachServiceAsTheAlertsExpect() throws IOException {
        assertThat(Tool.run("promtool", "check", "config", "--syntax-only", "compose/prometheus.yaml"))
                .contains("SUCCESS");
        int port = Image.read().port();
        assertThat(Trees.read("compose/prometheus.yaml").get("scrape_configs"))
                .hasSize(3)
                .allSatisfy(job -> {
                    String service = job.at("/dns_sd_configs/0/names/0").asText();
                    assertThat(compose.get("services").has(service)).as(service).isTrue();
                    assertThat(job.get("job_name").asText()).isEqualTo("wattpath-" + service);
                    assertThat(job.at("/dns_sd_configs/0/port").asInt()).isEqualTo(port);
                });
    }

    @Test
    void secretsAreMadeOnce(@TempDir Path directory) throws IOException {
        String script = Tool.DEPLOY.resolve("compose/make-secrets").toString();
        Path secrets = directory.resolve("secrets");
        Tool.run(script, secrets.toString());
        Tool.run(script, secrets.toString());

        assertThat(compose.get("secrets").findValuesAsText("file"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(directory.resolve(file)).isNotEmptyFile());
        assertThat(Files.readAllLines(secrets.resolve("tokens")))
                .containsExactly(
                        "admin:operator:" + Files.readString(secrets.resolve("operator-token")),
                        "prometheus:reader:" + Files.readString(secrets.resolve("prometheus-token")))
                .allMatch(line -> line.matches(".*:\\p{XDigit}{48}"));
    }
}
