package io.wattpath.systemtests.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Quantity;
import io.wattpath.events.Topic;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.harness.Workspace;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged services with the image's JVM flags and the production overlay's environment, on a broker with TLS, SCRAM
 * and the overlay's ACLs, scraped by a real Prometheus.
 *
 * <p>Every socket stays on loopback, so the listening address, the port and Kafka's address are replaced. Secrets are
 * mounted under a temporary directory, and {@code -XX:MaxRAM} stands in for the memory limit. Nothing else differs.
 */
@Tag("tools")
class DeployedPipelineIT {
    private static final Pattern METRIC = Pattern.compile("\\bwattpath_\\w+");
    private static final Pattern SELECTOR = Pattern.compile(METRIC + "(\\{[^}]*})?");
    private static final Map<Pod, Service> RUNNING = new LinkedHashMap<>();

    @TempDir
    static Path directory;

    private static Overlay overlay;
    private static Secrets secrets;
    private static Pipeline pipeline;
    private static Prometheus prometheus;
    private static Service gateway;
    private static JsonNode plan;

    @BeforeAll
    static void deployAndPlan() throws Exception {
        overlay = Overlay.render("production");
        SecuredKafka kafka = SecuredKafka.start(directory, Image.read().jvmFlags());
        pipeline = kafka.pipeline();
        kafka.admit(overlay.all("KafkaUser").get(0));
        secrets = Secrets.of(overlay, kafka.certificate());
        gateway = run("wattpath-gateway", Service.Kind.GATEWAY);
        run("wattpath-rgo-service", Service.Kind.RGO);
        run("wattpath-tpa-service", Service.Kind.TPA);
        prometheus = new Prometheus(overlay, RUNNING, secrets, directory);
        pipeline.awaitReady();
        prometheus.awaitReady();
        // Scraped before there is any work, so that rates see it.
        prometheus.awaitSeries("sum(up) == 3");
        plan = plan("PUT", "core", "?example=cost239-5&effort=fast", "");
        prometheus.awaitSeries("wattpath_plan_revision{network=\"core\"}");
    }

    @AfterAll
    static void stop() {
        if (prometheus != null) {
            prometheus.close();
        }
        if (pipeline != null) {
            pipeline.close();
        }
    }

    @Test
    void probesAnswerAtTheirPathsAndPortsWithoutCredentials() throws IOException {
        for (Pod pod : overlay.pods()) {
            Map<String, String> environment = pod.environment(secrets);
            assertThat(environment).containsEntry("QUARKUS_HTTP_HOST", "0.0.0.0");
            for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
                JsonNode request = pod.container().get(probe).get("httpGet");
                assertThat(pod.port(request.get("port"))).hasToString(environment.get("QUARKUS_HTTP_PORT"));
                Wait.until(pod + " passes its " + probe)
                        .until(() -> RUNNING.get(pod)
                                        .get(request.get("path").asText())
                                        .statusCode()
                                == 200);
            }
        }
    }

    @Test
    void theGatewayTakesItsTokensFromTheSecret() {
        assertThat(gateway.get("/api/v1/networks").statusCode()).isEqualTo(401);
        assertThat(send("GET", "core", "", Secrets.READER_TOKEN).statusCode()).isEqualTo(200);
        assertThat(send("DELETE", "core", "", Secrets.READER_TOKEN).statusCode())
                .isEqualTo(403);
    }

    @Test
    void logsAreJsonWithNetworkAndRevisionAndWithoutSecrets() throws IOException {
        for (Service service : RUNNING.values()) {
            String log = service.process().log();
            assertThat(log).doesNotContain(Secrets.KAFKA_PASSWORD, Secrets.OPERATOR_TOKEN, Secrets.READER_TOKEN);
            // The JVM announces the stand-in for the memory limit.
            assertThat(log.lines().filter(line -> !line.startsWith("Picked up ")))
                    .allMatch(line -> line.startsWith("{"));
        }
        String published = RUNNING.get(overlay.pod("wattpath-rgo-service"))
                .process()
                .log()
                .lines()
                .filter(line -> line.contains("Published"))
                .findFirst()
                .orElseThrow();
        assertThat(Trees.textFields(Json.mapper().readTree(published).get("mdc")))
                .containsEntry("network", "core")
                .containsEntry("revision", plan.get("revision").asText());
    }

    @Test
    void aWrongPasswordIsNeverReadyAndSaysWhy() throws IOException {
        Map<String, String> environment = onLoopback(overlay.pod("wattpath-tpa-service"));
        environment.compute(
                "KAFKA_SASL_JAAS_CONFIG", (name, login) -> login.replace(Secrets.KAFKA_PASSWORD, "mistyped-password"));
        Service refused = pipeline.add(Service.Kind.TPA, environment);

        Wait.until("the refusal is logged")
                .until(() -> refused.process().log().contains("cannot be used: Authentication failed"));

        assertThat(refused.isReady()).isFalse();
        assertThat(refused.process().log()).doesNotContain("mistyped-password");
        refused.process().kill();
    }

    @Test
    void everyDashboardQueryGivesANumber() throws Exception {
        JsonNode dashboard = Trees.read("monitoring/dashboard.json");
        assertThat(dashboard.findValuesAsText("expr")).isNotEmpty().allSatisfy(template -> {
            String query = template.replace("$network", "core")
                    .replace("$baseline", "shortest")
                    .replaceAll("\\$__(rate_interval|range)", "15m");
            if (query.contains("wattpath_feed_")) {
                // No overlay has a feed; FeedIT holds these panels to its metrics.
                prometheus.query(query);
            } else {
                // NaN, as of a quantile of nothing, passes no comparison.
                prometheus.awaitSeries("(" + query + ") > -Inf");
            }
        });
        assertThat(matches(
                        METRIC,
                        Trees.named(dashboard.at("/templating/list"), "network")
                                .get("query")
                                .asText()))
                .containsExactly("wattpath_plan_revision");

        String power = dashboard.at("/panels/0/targets/0/expr").asText().replace("$network", "core");
        assertThat(prometheus.awaitSeries(power).at("/0/value/1").asDouble())
                .isCloseTo(plan.at("/power/totalW").asDouble(), within(0.01));
    }

    @Test
    void everyAlertQueryRunsOnSeriesThatExist() throws Exception {
        for (JsonNode rule : rules()) {
            String query = rule.get("expr").asText();
            prometheus.query(query);
            // No overlay has a feed; FeedIT holds its alerts to its metrics.
            assertThat(matches(SELECTOR, query))
                    .isNotEmpty()
                    .filteredOn(selector -> !selector.startsWith("wattpath_feed_"))
                    .allSatisfy(prometheus::awaitSeries);
        }
    }

    @Test
    void aPlanUnderTheDemosRulesMeetsNoAlertOfItsNetwork() throws Exception {
        prometheus.awaitSeries("wattpath_worst_margin_db{network=\"core\"} < 0.5");
        for (JsonNode rule : rules()) {
            assertThat(prometheus.query(rule.get("expr").asText()).findValuesAsText("network"))
                    .as(rule.get("alert").asText())
                    .doesNotContain("core");
        }
    }

    @Test
    void aDeadLetterMeetsItsAlert() {
        pipeline.kafka()
                .send(new ProducerRecord<>(Topic.EVENTS.topicName(), "garbled", new byte[] {'?'}))
                .join();

        assertThat(prometheus.awaitSeries(alert("WattpathDeadLetters")).findValuesAsText("topic"))
                .containsExactly(Topic.EVENTS.topicName());
    }

    @Test
    void blockedTrafficMeetsItsAlertUntilTheNetworkIsDeleted() throws IOException {
        plan("PUT", "cut", "", """
                {"formatVersion": 1, "name": "cut", "nodes": [{"id": "A"}, {"id": "B"}],
                 "links": [{"id": "only", "from": "A", "to": "B", "km": 100}],
                 "demands": [{"from": "A", "to": "B", "gbps": 100}]}
                """);
        plan("POST", "cut", "/links", "{\"links\": [{\"id\": \"only\", \"down\": true}]}");
        assertThat(prometheus.awaitSeries(alert("WattpathTrafficBlocked")).findValuesAsText("network"))
                .containsExactly("cut");

        assertThat(send("DELETE", "cut", "", Secrets.OPERATOR_TOKEN).statusCode())
                .isEqualTo(202);

        prometheus.awaitSeries("absent({network=\"cut\"})");
    }

    @Test
    void theManualListsExactlyTheMetricsThatExist() throws Exception {
        List<String> scraped = prometheus
                .query("count by (__name__) ({__name__=~\"wattpath_.+\"})")
                .findValuesAsText("__name__");

        assertThat(scraped.stream().map(name -> name.replaceFirst("_(bucket|count|sum|max)$", "")))
                .hasSameElementsAs(
                        matches(METRIC, Files.readString(Workspace.root().resolve("docs/monitoring.md"))));
    }

    private static Service run(String deployment, Service.Kind kind) throws IOException {
        Pod pod = overlay.pod(deployment);
        RUNNING.put(pod, pipeline.add(kind, onLoopback(pod)));
        return RUNNING.get(pod);
    }

    private static Map<String, String> onLoopback(Pod pod) throws IOException {
        Map<String, String> environment = pod.environment(secrets);
        pod.mount(secrets, Files.createTempDirectory(directory, pod.toString()), environment);
        environment.put("QUARKUS_HTTP_HOST", "127.0.0.1");
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(Workspace.freePort()));
        environment.put("KAFKA_BOOTSTRAP_SERVERS", pipeline.broker().bootstrapServers());
        Quantity limit =
                new Quantity(pod.container().at("/resources/limits/memory").asText());
        environment.put(
                "JAVA_TOOL_OPTIONS", "-XX:MaxRAM=" + limit.getNumericalAmount().longValue());
        return environment;
    }

    /** Makes a change and waits for its plan. */
    private static JsonNode plan(String method, String network, String suffix, String body) throws IOException {
        HttpResponse<String> accepted = send(method, network + suffix, body, Secrets.OPERATOR_TOKEN);
        assertThat(accepted.statusCode()).as(accepted.body()).isEqualTo(202);
        String path = network + "/plan?revision="
                + Json.mapper().readTree(accepted.body()).get("revision");
        return Json.mapper()
                .readTree(Wait.until(path)
                        .until(() -> send("GET", path, "", Secrets.READER_TOKEN), answer -> answer.statusCode() == 200)
                        .body());
    }

    private static HttpResponse<String> send(String method, String path, String body, String token) {
        return gateway.send(method, "/api/v1/networks/" + path, body, "Authorization", "Bearer " + token);
    }

    private static List<JsonNode> rules() {
        return overlay.get("PrometheusRule", "wattpath").findParents("alert");
    }

    private static String alert(String name) {
        return rules().stream()
                .filter(rule -> rule.get("alert").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get("expr")
                .asText();
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
