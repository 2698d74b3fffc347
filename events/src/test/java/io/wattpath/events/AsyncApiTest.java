package io.wattpath.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.wattpath.formats.json.Json;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds docs/asyncapi.yaml and docs/topics.md to the code. */
class AsyncApiTest {
    private static final Path DOCS = Path.of("..", "docs");
    private static final String SCHEMAS = "#/components/schemas/";

    private static JsonNode document;

    @BeforeAll
    static void read() throws IOException {
        document = new YAMLMapper().readTree(DOCS.resolve("asyncapi.yaml").toFile());
    }

    @Test
    void listsEveryTopicAndNoOther() throws IOException {
        List<String> names = Stream.of(Topic.values()).map(Topic::topicName).toList();
        assertThat(document.get("channels").findValuesAsText("address")).isEqualTo(names);
        assertThat(Files.readString(DOCS.resolve("topics.md"))).contains(names);
    }

    @ParameterizedTest
    @EnumSource
    void givesATopicsOwnSettings(Topic topic) {
        JsonNode binding = document.get("channels")
                .valueStream()
                .filter(channel -> channel.get("address").asText().equals(topic.topicName()))
                .findFirst()
                .orElseThrow()
                .at("/bindings/kafka");
        assertThat(binding.get("partitions").asInt()).isEqualTo(topic.partitions(Topic.DEFAULT_PARTITIONS));
        binding.get("topicConfiguration").properties().forEach(setting -> {
            JsonNode value = setting.getValue().isArray() ? setting.getValue().get(0) : setting.getValue();
            assertThat(topic.settings()).containsEntry(setting.getKey(), value.asText());
        });
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                LightpathJob.class,
                JobResult.class,
                NetworkState.class,
                PublishedPlan.class,
                TransponderSetting.class,
                RevisionMarker.class,
                HistoryEntry.class,
                Attempt.class
            })
    void describesEveryFieldOfARecord(Class<?> type) {
        assertDescribes(document.at("/components/messages/" + type.getSimpleName() + "/payload"), type);
    }

    @Test
    void describesEveryFieldOfAnEvent() {
        assertDescribes(document.at("/components/messages/NetworkEvent/payload"), EventFields.class);
    }

    @Test
    void namesTheHeadersOfADeadLetter() {
        List<String> sent = new ArrayList<>();
        DeadLetter.of(new DeadLetter.Source(Topic.EVENTS, 0, 0, null, null), "why", 1)
                .headers()
                .forEach(header -> sent.add(header.key()));
        assertThat(document.at("/components/messages/DeadLetter/headers/properties")
                        .fieldNames())
                .toIterable()
                .containsExactlyElementsOf(sent);
    }

    @Test
    void everyReferenceLeadsSomewhere() throws IOException {
        for (String reference : document.findValuesAsText("$ref")) {
            String[] parts = reference.split("#", 2);
            JsonNode file = parts[0].isEmpty()
                    ? document
                    : Json.mapper().readTree(DOCS.resolve(parts[0]).toFile());
            assertThat(file.at(parts.length > 1 ? parts[1] : "").isObject())
                    .as(reference)
                    .isTrue();
        }
    }

    @Test
    void theExamplesAreANetworksLife() throws IOException {
        NetworkState state = NetworkState.absent("tiny");
        List<NetworkEvent.Type> shown = new ArrayList<>();
        for (JsonNode example : document.at("/components/messages/NetworkEvent/examples")) {
            NetworkEvent event =
                    Records.read(Json.mapper().writeValueAsBytes(example.get("payload")), NetworkEvent.class);
            state = state.accept(event, state.revision() + 1);
            shown.add(event.type());
        }
        assertThat(shown).containsExactlyInAnyOrder(NetworkEvent.Type.values());
    }

    /** The files' own schemas, which it refers to, have tests of their own. */
    private static void assertDescribes(JsonNode given, Type type) {
        String reference = given.path("$ref").asText();
        if (!reference.isEmpty() && !reference.startsWith(SCHEMAS)) {
            return;
        }
        JsonNode schema = reference.isEmpty() ? given : document.at(reference.substring(1));
        assertThat(schema.path("type").asText()).as("%s", type).isEqualTo(jsonType(type));
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            assertDescribes(schema.get("items"), list.getActualTypeArguments()[0]);
        } else if (type instanceof Class<?> choice && schema.has("enum")) {
            assertThat(schema.get("enum")).isEqualTo(Json.mapper().valueToTree(choice.getEnumConstants()));
        } else if (type instanceof Class<?> record && record.isRecord()) {
            boolean versioned = Versioned.class.isAssignableFrom(record) || record == EventFields.class;
            List<String> fields = new ArrayList<>(versioned ? List.of("formatVersion") : List.of());
            for (RecordComponent component : record.getRecordComponents()) {
                fields.add(component.getName());
                assertDescribes(schema.get("properties").path(component.getName()), component.getGenericType());
            }
            assertThat(schema.get("properties").fieldNames()).toIterable().containsExactlyElementsOf(fields);
        }
    }

    private static String jsonType(Type type) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        return switch (raw.getSimpleName()) {
            case "int", "long", "Integer", "Long" -> "integer";
            case "double", "Double" -> "number";
            case "boolean", "Boolean" -> "boolean";
            case "List" -> "array";
            case "ObjectNode" -> "object";
            default -> raw.isRecord() || raw == Map.class ? "object" : "string";
        };
    }
}
