package io.wattpath.events;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wattpath.formats.Imported;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.ScenarioTree;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Changes to links and parameters, in the words of a scenario file. Only the fields that are named change, and null
 * gives a field its default, so an edit cannot undo what others did meanwhile.
 *
 * @param links each has the {@code id} of a link and the fields to change, or {@code "remove": true}. One with a new id
 *     is added, and needs {@code from}, {@code to} and {@code km}
 */
public record NetworkEdit(List<ObjectNode> links, ObjectNode parameters) {
    private static final String ID = "id";
    private static final String REMOVE = "remove";

    /** Either part may be left out. */
    @JsonCreator
    public static NetworkEdit of(
            @JsonProperty("links") @Nullable JsonNode links,
            @JsonProperty("parameters") @Nullable JsonNode parameters) {
        List<ObjectNode> edits = new ArrayList<>();
        if (links != null && !links.isNull()) {
            if (!links.isArray()) {
                throw new InvalidInputException("links", "must be a list, in [ ]");
            }
            links.forEach(link -> edits.add(object("links[" + edits.size() + "]", link)));
        }
        boolean none = parameters == null || parameters.isNull();
        return new NetworkEdit(
                List.copyOf(edits), none ? Json.mapper().createObjectNode() : object("parameters", parameters));
    }

    public boolean changesNothing() {
        return links.isEmpty() && parameters.isEmpty();
    }

    /** Applies all of the edit, or throws {@link InvalidInputException}. */
    public Scenario applyTo(Scenario scenario) {
        Map<String, Link> byId = new LinkedHashMap<>();
        scenario.links().forEach(link -> byId.put(link.id(), link));
        Scenario edited = editedParts(scenario, byId);
        for (int i = 0; i < links.size(); i++) {
            Link link = edited.links().get(i);
            if (links.get(i).path(REMOVE).booleanValue()) {
                byId.remove(link.id());
            } else {
                byId.put(link.id(), link);
            }
        }
        return scenario.withLinks(List.copyOf(byId.values())).withParameters(edited.parameters());
    }

    /** The edited links, in this edit's order, and the parameters. A scenario file's reader checks them. */
    private Scenario editedParts(Scenario scenario, Map<String, Link> byId) {
        ObjectNode file = Json.mapper().createObjectNode();
        file.set("nodes", Json.mapper().valueToTree(scenario.nodes()));
        ArrayNode merged = file.putArray("links");
        for (ObjectNode link : links) {
            merged.add(merge("links[" + merged.size() + "]", link, byId));
        }
        ObjectNode rules = Json.mapper().valueToTree(scenario.parameters());
        file.set("parameters", rules.setAll(parameters));

        Findings findings = new Findings("");
        try (JsonParser parser = file.traverse()) {
            parser.nextToken();
            Imported<Scenario> read =
                    findings.result(ScenarioTree.read(JsonTree.read(parser, FileLimits.VALUES, findings)));
            if (!read.warnings().isEmpty()) {
                throw new InvalidInputException("", String.join("; ", read.warnings()));
            }
            return read.value();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode merge(String place, ObjectNode edit, Map<String, Link> byId) {
        boolean hasEnds = edit.hasNonNull("from") && edit.hasNonNull("to");
        if (!edit.hasNonNull(ID) && !hasEnds) {
            throw new InvalidInputException(place + ".id", "is missing");
        }
        String id = edit.hasNonNull(ID)
                ? edit.get(ID).asText()
                : Link.defaultId(edit.get("from").asText(), edit.get("to").asText());
        Link known = byId.get(id);
        if (known == null && (!hasEnds || edit.has(REMOVE))) {
            throw new InvalidInputException(place + ".id", Text.unknown("link", id, byId.keySet()));
        } else if (edit.size() == 1) {
            throw new InvalidInputException(place, "names no field to change, such as down or km");
        } else if (edit.has(REMOVE) && !edit.get(REMOVE).isBoolean()) {
            throw new InvalidInputException(place + "." + REMOVE, "must be true or false");
        } else if (edit.path("down").isNull()) {
            throw new InvalidInputException(place + ".down", "must be true or false");
        }
        ObjectNode merged =
                known == null ? Json.mapper().createObjectNode() : Json.mapper().valueToTree(known);
        merged.put(ID, id).setAll(edit);
        return merged.without(REMOVE);
    }

    private static ObjectNode object(String place, @Nullable JsonNode node) {
        if (node instanceof ObjectNode object) {
            return object;
        }
        throw new InvalidInputException(place, "must be an object, in { }");
    }
}
