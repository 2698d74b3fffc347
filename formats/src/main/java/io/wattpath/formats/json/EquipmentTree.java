package io.wattpath.formats.json;

import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Penalties;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads real equipment from a parsed document: lines, penalty curves and the full load. Absent or faulty is null. */
final class EquipmentTree {
    /** The fields of each kind of element, which is known by its first. */
    private static final List<List<String>> KINDS = Stream.of(LineElement.class.getPermittedSubclasses())
            .map(ScenarioTree::fieldsOf)
            .toList();

    private EquipmentTree() {}

    static @Nullable Line line(Value line) {
        if (!line.isPresent()) {
            return null;
        }
        int errorsBefore = line.findings().errorCount();
        return line.build(() -> {
                    List<LineElement> forward = elements(line.get("forward").required());
                    List<LineElement> backward = line.has("backward") ? elements(line.get("backward")) : forward;
                    return line.findings().errorCount() > errorsBefore
                            ? Optional.<Line>empty()
                            : Optional.of(new Line(forward, backward));
                })
                .flatMap(made -> made)
                .orElse(null);
    }

    static @Nullable Penalties penalties(Value curves) {
        if (!curves.isPresent()) {
            return null;
        }
        refuseOthers(curves, ScenarioTree.fieldsOf(Penalties.class));
        return curves.build(() -> new Penalties(
                        curve(curves.get("dispersionPsPerNm")), curve(curves.get("pmdPs")), curve(curves.get("pdlDb"))))
                .orElse(null);
    }

    static @Nullable FullLoad fullLoad(Value load) {
        refuseOthers(load, ScenarioTree.fieldsOf(FullLoad.class));
        return load.build(() -> new FullLoad(
                        load.get("gbaud").number(),
                        load.get("slotGhz").number(),
                        load.get("launchDbm").number()))
                .orElse(null);
    }

    /** For what a person wrote: a field of another kind of element is an error, as is a misspelt one. */
    static void checkSpelling(Value line) {
        if (!line.isObject()) {
            return;
        }
        refuseOthers(line, ScenarioTree.fieldsOf(Line.class));
        Stream.of(line.get("forward"), line.get("backward"))
                .filter(Value::isList)
                .flatMap(way -> way.items().stream())
                .forEach(element -> kind(element).ifPresent(own -> {
                    ScenarioTree.checkSpelling(element, "line element", own);
                    KINDS.stream()
                            .flatMap(List::stream)
                            .filter(name -> element.has(name) && !own.contains(name))
                            .forEach(name -> element.get(name)
                                    .error("does not belong to an element with " + own.get(0) + ", which takes "
                                            + String.join(", ", own)));
                }));
    }

    private static List<LineElement> elements(Value way) {
        return way.items().stream().flatMap(item -> element(item).stream()).toList();
    }

    private static Optional<List<String>> kind(Value element) {
        List<List<String>> kinds =
                KINDS.stream().filter(kind -> element.has(kind.get(0))).toList();
        return kinds.size() == 1 ? Optional.of(kinds.get(0)) : Optional.empty();
    }

    private static Optional<LineElement> element(Value element) {
        if (kind(element).isEmpty()) {
            element.error("must have exactly one of km (a fibre), lossDb (a loss) and gainDb (an amplifier)");
            return Optional.empty();
        } else if (element.has("km")) {
            return element.build(() -> new LineElement.Fibre(
                    element.get("km").number(),
                    element.get("lossDbPerKm").optionalNumber(),
                    element.get("dispersionPsPerNmKm").optionalNumber(),
                    element.get("gammaPerWKm").optionalNumber(),
                    element.get("pmdPsPerRootKm").optionalNumber()));
        } else if (element.has("lossDb")) {
            return element.build(
                    () -> new LineElement.Loss(element.get("lossDb").number()));
        }
        return element.build(() -> new LineElement.Amplifier(
                element.get("gainDb").number(),
                element.get("noiseFigureDb").optionalNumber(),
                element.get("maxOutputDbm").optionalNumber(),
                element.get("watts").optionalNumber(),
                element.get("pmdPs").optionalNumber(),
                element.get("pdlDb").optionalNumber()));
    }

    private static List<Penalties.Point> curve(Value curve) {
        List<Penalties.Point> points = new ArrayList<>();
        for (Value point : curve.items()) {
            if (point.isList()
                    && point.items().size() == 2
                    && point.items().stream().allMatch(Value::isNumber)) {
                points.add(new Penalties.Point(
                        point.items().get(0).number(), point.items().get(1).number()));
            } else {
                point.error("must be two numbers: [value, dB]");
                return List.of();
            }
        }
        return points;
    }

    private static void refuseOthers(Value object, List<String> known) {
        if (object.isObject()) {
            object.fields().forEach((name, field) -> {
                if (!known.contains(name)) {
                    field.error(Text.unknown("field", name, known) + " (known: " + String.join(", ", known) + ")");
                }
            });
        }
    }
}
