package io.wattpath.gateway.upload;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wattpath.events.NetworkEdit;
import io.wattpath.events.NetworkEvent;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.input.Decoder;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.json.Json;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The JSON that changes a network's rates, links, parameters and protection, or asks what that would do. */
public record Changes(
        List<RateChange> demands,
        List<ObjectNode> links,
        ObjectNode parameters,
        ObjectNode protection,
        boolean afresh) {
    /** Cuts and repairs alone. */
    public static List<LinkChange> links(Body body) {
        Value root = parse(body, List.of("links"));
        return root.findings().result(links(root.get("links").required())).value();
    }

    public static Changes whatIf(Body body) {
        return read(body, List.of("demands", "links", "parameters", "protection", "afresh"));
    }

    /** The event that does what a what-if with the same body shows. */
    public static NetworkEvent edit(Body body) {
        Changes changes = read(body, List.of("demands", "links", "parameters", "protection"));
        NetworkEdit edit = changes.networkEdit();
        if (edit.changesNothing() && changes.demands.isEmpty()) {
            throw new InvalidInputException("body", "changes nothing; give links, parameters, demands or protection");
        }
        return NetworkEvent.edit(edit, changes.demands);
    }

    /** Reports the faults of both lists at once. */
    public Scenario applyTo(Scenario scenario) {
        NetworkEdit edit = networkEdit();
        Scenario changed = scenario;
        List<Problem> problems = new ArrayList<>();
        for (UnaryOperator<Scenario> step :
                List.<UnaryOperator<Scenario>>of(edit::applyTo, next -> next.withTraffic(demands))) {
            try {
                changed = step.apply(changed);
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return edit.protect(changed);
    }

    private NetworkEdit networkEdit() {
        return new NetworkEdit(links, parameters, protection);
    }

    static List<RateChange> rates(Value list) {
        return each(
                list,
                List.of("id", "from", "to", "gbps", "keep"),
                item -> new RateChange(
                        item.has("id") ? item.get("id").text() : null,
                        item.get("from").text(),
                        item.get("to").text(),
                        item.get("gbps").number(),
                        item.get("keep").flag()));
    }

    private static Changes read(Body body, List<String> fields) {
        Value root = parse(body, fields);
        List<RateChange> rates = rates(root.get("demands"));
        boolean afresh = root.get("afresh").flag();
        root.findings().throwIfAny();
        try {
            JsonNode tree = Json.mapper().readTree(Decoder.text(body.file(""), root.findings()));
            NetworkEdit edit = NetworkEdit.of(tree.get("links"), tree.get("parameters"), tree.get("protection"));
            return new Changes(rates, edit.links(), edit.parameters(), edit.protection(), afresh);
        } catch (JsonProcessingException e) {
            throw new InvalidInputException("body", "not valid JSON: " + e.getOriginalMessage());
        }
    }

    private static List<LinkChange> links(Value list) {
        return each(
                list,
                List.of("id", "down"),
                item -> new LinkChange(
                        item.get("id").text(), item.get("down").required().flag()));
    }

    private static <T> List<T> each(Value list, List<String> fields, Function<Value, T> reader) {
        List<T> read = new ArrayList<>();
        for (Value item : list.items()) {
            refuseOthers(item, fields);
            item.build(() -> reader.apply(item)).ifPresent(read::add);
        }
        return read;
    }

    private static Value parse(Body body, List<String> fields) {
        NamedBytes file = body.file("");
        Findings findings = new Findings(file.name());
        Value root = JsonTree.parse(Decoder.text(file, findings), findings);
        refuseOthers(root.required(), fields);
        return root;
    }

    private static void refuseOthers(Value object, List<String> fields) {
        object.fields().forEach((name, field) -> {
            if (!fields.contains(name)) {
                field.error(Text.unknown("field", name, fields));
            }
        });
    }
}
