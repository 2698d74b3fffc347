package io.wattpath.systemtests.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;

/** The objects of one overlay, as {@code kubectl kustomize} renders them. */
record Overlay(String name, List<JsonNode> objects) {
    static Overlay render(String name) throws IOException {
        String yaml = Tool.run("kubectl", "kustomize", "kubernetes/overlays/" + name);
        return new Overlay(
                name,
                Trees.YAML.readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll());
    }

    List<JsonNode> all(String kind) {
        return objects.stream()
                .filter(object -> object.get("kind").asText().equals(kind))
                .toList();
    }

    JsonNode get(String kind, String objectName) {
        return all(kind).stream()
                .filter(object -> object.at("/metadata/name").asText().equals(objectName))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " has no " + kind + " " + objectName));
    }

    List<Pod> pods() {
        return all("Deployment").stream()
                .map(deployment -> new Pod(this, deployment.at("/spec/template")))
                .toList();
    }

    Pod pod(String deployment) {
        return new Pod(this, get("Deployment", deployment).at("/spec/template"));
    }

    List<Pod> selected(JsonNode selector) {
        return pods().stream().filter(pod -> pod.matches(selector)).toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
