package io.wattpath.systemtests.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Collectors;

/** The Secrets that Strimzi and the installer make, by name and key. */
record Secrets(Map<String, Map<String, String>> byName) {
    static final String OPERATOR_TOKEN = "operator-token-of-the-test";
    static final String READER_TOKEN = "reader-token-of-the-test";
    static final String KAFKA_PASSWORD = "kafka-password-of-the-test";

    /** Named by Strimzi's rules after the overlay's Kafka and KafkaUser, and as docs/operations.md says. */
    static Secrets of(Overlay strimzi, String certificate) {
        String user = strimzi.all("KafkaUser").get(0).at("/metadata/name").asText();
        String cluster = strimzi.all("Kafka").get(0).at("/metadata/name").asText();
        String login =
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                        .formatted(user, KAFKA_PASSWORD);
        String tokens = "admin:operator:" + OPERATOR_TOKEN + "\nprometheus:reader:" + READER_TOKEN + "\n";
        return new Secrets(Map.of(
                user,
                Map.of("password", KAFKA_PASSWORD, "sasl.jaas.config", login),
                cluster + "-cluster-ca-cert",
                Map.of("ca.crt", certificate),
                "wattpath-access",
                Map.of("tokens", tokens, "prometheus-token", READER_TOKEN)));
    }

    /** The value that a {@code name} and a {@code key} refer to. */
    String value(JsonNode reference) {
        return value(reference.get("name").asText(), reference.get("key").asText());
    }

    /** The files of a secret volume. */
    Map<String, String> files(JsonNode volume) {
        String name = volume.get("secretName").asText();
        return volume.has("items")
                ? Trees.items(volume.get("items"))
                        .collect(Collectors.toMap(
                                item -> item.get("path").asText(),
                                item -> value(name, item.get("key").asText())))
                : secret(name);
    }

    private String value(String name, String key) {
        assertThat(secret(name)).containsKey(key);
        return secret(name).get(key);
    }

    private Map<String, String> secret(String name) {
        assertThat(byName).containsKey(name);
        return byName.get(name);
    }
}
