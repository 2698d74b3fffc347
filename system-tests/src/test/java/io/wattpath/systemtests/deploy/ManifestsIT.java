package io.wattpath.systemtests.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wattpath.events.Topic;
import io.wattpath.systemtests.release.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Renders every overlay, and holds its objects to their models, to each other and to the code. */
@Tag("tools")
class ManifestsIT {
    private static final Map<String, Overlay> OVERLAYS = new TreeMap<>();

    @BeforeAll
    static void render() throws IOException {
        try (Stream<Path> directories = Files.list(Tool.DEPLOY.resolve("kubernetes/overlays"))) {
            for (Path directory : directories.toList()) {
                String name = directory.getFileName().toString();
                OVERLAYS.put(name, Overlay.render(name));
            }
        }
    }

    static Collection<Overlay> overlays() {
        return OVERLAYS.values();
    }

    @ParameterizedTest
    @MethodSource("overlays")
    void everyObjectFitsItsModel(Overlay overlay) throws IOException {
        assertThat(overlay.pods()).hasSize(3);
        for (JsonNode object : overlay.objects()) {
            assertThat(StrictModels.load(object)).isNotNull();
            assertThat(object.at("/metadata/namespace").asText()).isEqualTo("wattpath");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Deployment, /spec/template/spec/containers/0, readinessProbe",
        "NetworkPolicy, /spec, podSelector",
        "Kafka, '', spec",
        "Kafka, /spec/kafka/listeners/0, networkPolicyPeers",
        "KafkaNodePool, /spec/storage, deleteClaim",
        "KafkaTopic, /spec, partitions",
        "KafkaUser, /spec/authorization/acls/0/resource, patternType",
        "PodMonitor, /spec/podMetricsEndpoints/0, interval",
        "PrometheusRule, /spec/groups/0/rules/0, expr",
        "ScaledObject, /spec/triggers/0/metadata, lagThreshold"
    })
    void aMisspeltFieldIsRefused(String kind, String parent, String field) {
        JsonNode object = OVERLAYS.get("production").all(kind).get(0).deepCopy();
        ObjectNode holder = (ObjectNode) object.at(parent);
        holder.set(field + "z", holder.remove(field));

        assertThatThrownBy(() -> StrictModels.load(object))
                .isInstanceOf(UnrecognizedPropertyException.class)
                .hasMessageContaining(field + "z");
    }

    @ParameterizedTest
    @CsvSource({"production, 3, 2", "local, 1, 1"})
    void topicsAreThoseOfTheCodeAndFitTheCluster(String name, int replicas, int inSync) {
        Overlay overlay = OVERLAYS.get(name);
        assertThat(overlay.all("KafkaTopic")).hasSameSizeAs(Topic.values());
        for (Topic topic : Topic.values()) {
            JsonNode spec = overlay.get("KafkaTopic", topic.topicName()).get("spec");
            Map<String, String> settings = new TreeMap<>(topic.settings());
            settings.put("min.insync.replicas", Integer.toString(inSync));
            assertThat(Trees.textFields(spec.get("config")))
                    .as(topic.topicName())
                    .isEqualTo(settings);
            assertThat(spec.get("partitions").asInt()).isEqualTo(topic.partitions(Topic.DEFAULT_PARTITIONS));
            assertThat(spec.get("replicas").asInt()).isEqualTo(replicas);
        }
        assertThat(overlay.get("KafkaNodePool", "nodes").at("/spec/replicas").asInt())
                .isEqualTo(replicas);
        Map<String, String> broker =
                Trees.textFields(overlay.get("Kafka", "wattpath").at("/spec/kafka/config"));
        assertThat(Stream.of("default", "offsets.topic", "transaction.state.log")
                        .map(scope -> broker.get(scope + ".replication.factor")))
                .containsOnly(Integer.toString(replicas));
        assertThat(Stream.of("min.insync.replicas", "transaction.state.log.min.isr")
                        .map(broker::get))
                .containsOnly(Integer.toString(inSync));
    }

    @ParameterizedTest
    @MethodSource("overlays")
    void podsRunThisVersionUnprivileged(Overlay overlay) throws IOException {
        assertThat(Image.read().user()).matches("[1-9]\\d*:[1-9]\\d*");
        for (Pod pod : overlay.pods()) {
            assertThat(pod.container().get("image").asText())
                    .isEqualTo("wattpath/" + pod + ":" + Version.ofPom())
                    .isEqualTo(Trees.read("compose/compose.yaml")
                            .at("/services/" + pod + "/image")
                            .asText());
            assertThat(pod.template().at("/spec/securityContext/runAsNonRoot").asBoolean())
                    .isTrue();
            assertThat(pod.container()
                            .at("/securityContext/readOnlyRootFilesystem")
                            .asBoolean())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("overlays")
    void selectorsFindTheirPodsAndPorts(Overlay overlay) throws IOException {
        for (String kind : List.of("Deployment", "PodDisruptionBudget")) {
            assertThat(overlay.all(kind).stream()
                            .flatMap(object -> overlay.selected(object.at("/spec/selector")).stream()))
                    .as(kind)
                    .containsExactlyInAnyOrderElementsOf(overlay.pods());
        }
        assertThat(overlay.selected(
                        overlay.get("NetworkPolicy", "wattpath-services").at("/spec/podSelector")))
                .isEqualTo(overlay.pods());
        assertThat(overlay.all("NetworkPolicy"))
                .allSatisfy(policy -> assertThat(overlay.selected(policy.at("/spec/podSelector")))
                        .isNotEmpty());

        JsonNode service = overlay.get("Service", "wattpath-gateway").get("spec");
        Pod gateway = overlay.pod("wattpath-gateway");
        assertThat(gateway.labels()).containsAllEntriesOf(Trees.textFields(service.get("selector")));
        assertThat(gateway.port(service.at("/ports/0/targetPort")))
                .isEqualTo(Image.read().port());
    }

    @ParameterizedTest
    @MethodSource("overlays")
    void podsMayReachTheirKafkaAndOutliveASolve(Overlay overlay) throws IOException {
        Pod tpa = overlay.pod("wattpath-tpa-service");
        Map<String, String> environment = tpa.environment(secrets());
        String servers = environment.get("KAFKA_BOOTSTRAP_SERVERS");
        String port = servers.substring(servers.lastIndexOf(':') + 1);

        assertThat(overlay.all("NetworkPolicy").stream()
                        .flatMap(policy -> policy.at("/spec/egress").findValuesAsText("port").stream()))
                .contains(port);
        for (JsonNode kafka : overlay.all("Kafka")) {
            assertThat(servers)
                    .isEqualTo(
                            "%s-kafka-bootstrap.%s.svc:%s",
                            kafka.at("/metadata/name").asText(),
                            kafka.at("/metadata/namespace").asText(),
                            kafka.at("/spec/kafka/listeners/0/port").asText());
            assertThat(overlay.selected(kafka.at("/spec/kafka/listeners/0/networkPolicyPeers/0/podSelector")))
                    .isEqualTo(overlay.pods());
        }
        assertThat(tpa.template().at("/spec/terminationGracePeriodSeconds").asInt())
                .isGreaterThan(Integer.parseInt(environment.get("WATTPATH_TPA_DRAIN_SECONDS")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"production", "own-kafka"})
    void kedaScalesTpaOnItsLagUpToThePartitions(String name) throws IOException {
        Overlay overlay = OVERLAYS.get(name);
        Keda.Scaling scaling = ((Keda.ScaledObject)
                        StrictModels.load(overlay.all("ScaledObject").get(0)))
                .spec();
        Keda.Trigger trigger = scaling.triggers().get(0);
        JsonNode sources = overlay.get(
                        "TriggerAuthentication", trigger.authenticationRef().name())
                .get("spec");
        Map<String, String> environment =
                overlay.pod(scaling.scaleTargetRef().name()).environment(secrets());

        assertThat(scaling.minReplicaCount()).isEqualTo(1);
        assertThat(scaling.maxReplicaCount()).isEqualTo(Topic.LIGHTPATHS.partitions(Topic.DEFAULT_PARTITIONS));
        assertThat(trigger.metadata().topic()).isEqualTo(Topic.LIGHTPATHS.topicName());
        assertThat(trigger.metadata().consumerGroup()).isEqualTo(Topic.TPA_GROUP);
        assertThat(environment).containsKey(trigger.metadata().bootstrapServersFromEnv());
        assertThat(environment.get("KAFKA_SASL_JAAS_CONFIG"))
                .contains("username=\""
                        + environment.get(sources.at("/env/0/name").asText()) + "\"");
        assertThat(Trees.items(sources.get("secretTargetRef")).map(secrets()::value))
                .containsExactly(Secrets.KAFKA_PASSWORD, "certificate");
    }

    @Test
    void bringingYourOwnKafkaChangesOnlyItsAddressAndReplication() throws IOException {
        for (Pod own : OVERLAYS.get("own-kafka").pods()) {
            Map<String, String> environment = own.environment(secrets());
            environment
                    .entrySet()
                    .removeAll(OVERLAYS.get("production")
                            .pod("wattpath-" + own)
                            .environment(secrets())
                            .entrySet());
            assertThat(environment).containsOnlyKeys("KAFKA_BOOTSTRAP_SERVERS", "WATTPATH_TOPICS_REPLICAS");
        }
    }

    @Test
    void theOperatorGetsTheAlertsThatPassTheirUnitTests() throws IOException {
        JsonNode alerts = Trees.read("monitoring/alerts.yaml");

        assertThat(OVERLAYS.get("production").get("PrometheusRule", "wattpath").get("spec"))
                .isEqualTo(alerts);
        assertThat(Tool.run("promtool", "test", "rules", "monitoring/alerts.test.yaml"))
                .contains("SUCCESS");
        assertThat(Trees.read("monitoring/alerts.test.yaml").findValuesAsText("alertname"))
                .hasSameElementsAs(alerts.findValuesAsText("alert"));
        assertThat(alerts.findValuesAsText("runbook")).hasSameSizeAs(alerts.findValuesAsText("alert"));
    }

    private static Secrets secrets() {
        return Secrets.of(OVERLAYS.get("production"), "certificate");
    }
}
