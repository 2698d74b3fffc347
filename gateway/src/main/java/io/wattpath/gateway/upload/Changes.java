package io.wattpath.gateway.upload;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.input.Decoder;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.Value;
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

/** The JSON that changes a network's links, or asks what a change would do. */
public record Changes(List<RateChange> demands, List<LinkChange> links, boolean afresh) {
    public static List<LinkChange> links(Body body) {
        Value root = parse(body, List.of("links"));
        return root.findings().result(links(root.get("links").required())).value();
    }

    public static Changes whatIf(Body body) {
        Value root = parse(body, List.of("demands", "links", "afresh"));
        Changes changes = new Changes(
                rates(root.get("demands")),
                links(root.get("links")),
                root.get("afresh").flag());
        return root.findings().result(changes).value();
    }

    /** Reports the faults of both lists at once. */
    public Scenario applyTo(Scenario scenario) {
        Scenario changed = scenario;
        List<Problem> problems = new ArrayList<>();
        for (UnaryOperator<Scenario> step : List.<UnaryOperator<Scenario>>of(
                next -> next.withTraffic(demands), next -> next.withLinkChanges(links))) {
            try {
                changed = step.apply(changed);
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return changed;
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
