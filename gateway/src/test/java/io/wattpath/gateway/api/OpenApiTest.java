package io.wattpath.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.wattpath.dashboard.CutAtOnce;
import io.wattpath.events.Cause;
import io.wattpath.gateway.access.Caller;
import io.wattpath.gateway.access.SessionResource;
import io.wattpath.gateway.demo.DemoResource;
import io.wattpath.gateway.demo.DemoState;
import io.wattpath.gateway.store.Period;
import io.wattpath.gateway.store.Summary;
import io.wattpath.gateway.upload.Changes;
import io.wattpath.operations.survive.AtOnce;
import io.wattpath.operations.survive.Survival;
import io.wattpath.planner.routers.BundleLoad;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the written description to the code. */
class OpenApiTest {
    private static JsonNode description() throws IOException {
        try (InputStream in = OpenApiTest.class.getResourceAsStream("/META-INF/openapi.yaml")) {
            return new YAMLMapper().readTree(in);
        }
    }

    @Test
    void describesEveryRouteAndNoOther() throws IOException {
        List<String> served = new ArrayList<>();
        for (Class<?> resource : List.of(
                IndexResource.class,
                ChangeResource.class,
                StateResource.class,
                AnalysisResource.class,
                DownloadResource.class,
                ExportResource.class,
                StreamResource.class,
                DemoResource.class,
                SessionResource.class)) {
            for (Method method : resource.getMethods()) {
                Path below = method.getAnnotation(Path.class);
                String path = resource.getAnnotation(Path.class).value() + (below == null ? "" : "/" + below.value());
                Stream.of(method.getAnnotations())
                        .map(Annotation::annotationType)
                        .map(type -> type.getAnnotation(HttpMethod.class))
                        .filter(Objects::nonNull)
                        .forEach(verb -> served.add(verb.value().toLowerCase(Locale.ROOT) + " " + path));
            }
        }
        List<String> described = new ArrayList<>();
        description()
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((verb, operation) -> {
                    if (operation.has("responses")) {
                        described.add(verb + " " + path);
                    }
                }));

        assertThat(described).containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void describesEveryFieldOfTheAnswers() throws IOException {
        JsonNode schemas = description().at("/components/schemas");
        for (Class<?> answer : List.of(
                Status.class,
                Status.DeadLetters.class,
                Status.DeadLetter.class,
                Status.Progress.class,
                Summary.class,
                Cause.class,
                Period.class,
                Caller.class,
                Changes.class,
                ChangeResource.Accepted.class,
                StateResource.Snapshot.class,
                AnalysisResource.WhatIf.class,
                Survival.Cut.class,
                CutAtOnce.class,
                AtOnce.class,
                BundleLoad.class,
                DemoState.class)) {
            assertThat(schemas.get(answer.getSimpleName()).get("properties").properties())
                    .extracting(Map.Entry::getKey)
                    .containsExactlyElementsOf(Stream.of(answer.getRecordComponents())
                            .map(RecordComponent::getName)
                            .toList());
        }
    }
}
