package io.wattpath.systemtests.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A Deployment's pod template, read as a kubelet would read it. */
record Pod(Overlay overlay, JsonNode template) {
    JsonNode container() {
        return template.at("/spec/containers/0");
    }

    Map<String, String> labels() {
        return Trees.textFields(template.at("/metadata/labels"));
    }

    boolean matches(JsonNode selector) {
        return labels().entrySet()
                        .containsAll(
                                Trees.textFields(selector.path("matchLabels")).entrySet())
                && Trees.items(selector.path("matchExpressions")).allMatch(this::meets);
    }

    int port(JsonNode name) {
        return Trees.named(container().get("ports"), name.asText())
                .get("containerPort")
                .asInt();
    }

    /** The image's variables, then the ConfigMaps', then the container's own. */
    Map<String, String> environment(Secrets secrets) throws IOException {
        Map<String, String> variables = new HashMap<>(Image.read().environment());
        for (JsonNode source : container().get("envFrom")) {
            variables.putAll(Trees.textFields(
                    overlay.get("ConfigMap", source.at("/configMapRef/name").asText())
                            .get("data")));
        }
        for (JsonNode variable : container().get("env")) {
            variables.put(
                    variable.get("name").asText(),
                    variable.has("value")
                            ? variable.get("value").asText()
                            : secrets.value(variable.at("/valueFrom/secretKeyRef")));
        }
        return variables;
    }

    /** Writes the mounted secrets under {@code root}, and moves there the variables that name one of their files. */
    void mount(Secrets secrets, Path root, Map<String, String> variables) throws IOException {
        for (JsonNode mount : container().get("volumeMounts")) {
            JsonNode source = Trees.named(
                            template.at("/spec/volumes"), mount.get("name").asText())
                    .path("secret");
            if (!source.isMissingNode()) {
                String mountPath = mount.get("mountPath").asText();
                Path directory = Files.createDirectories(Path.of(root + mountPath));
                for (Map.Entry<String, String> file : secrets.files(source).entrySet()) {
                    Files.writeString(directory.resolve(file.getKey()), file.getValue());
                }
                variables.replaceAll((name, value) -> value.startsWith(mountPath + "/") ? root + value : value);
            }
        }
    }

    private boolean meets(JsonNode expression) {
        assertThat(expression.get("operator").asText()).isEqualTo("In");
        return Trees.texts(expression.get("values"))
                .contains(labels().getOrDefault(expression.get("key").asText(), ""));
    }

    @Override
    public String toString() {
        return container().get("name").asText();
    }
}
