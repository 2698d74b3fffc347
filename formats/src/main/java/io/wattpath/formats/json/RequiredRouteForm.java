package io.wattpath.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.RequiredRoute.Apart;
import io.wattpath.planner.network.RequiredRoute.Hop;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A required route as fields of its demand. A hop or another demand with nothing but a name is written as that name. */
final class RequiredRouteForm {
    private RequiredRouteForm() {}

    static RequiredRoute read(Value demand) {
        return new RequiredRoute(
                demand.get("via").items().stream().map(RequiredRouteForm::hop).toList(),
                demand.get("avoidLinks").items().stream().map(Value::text).toList(),
                demand.get("avoidNodes").items().stream().map(Value::text).toList(),
                demand.get("apartFrom").items().stream()
                        .flatMap(other -> apart(other).stream())
                        .toList());
    }

    static void write(RequiredRoute route, JsonGenerator out) throws IOException {
        writeAny(out, "via", route.via(), hop -> named("node", hop.node(), "loose", hop.loose() ? true : null));
        writeAny(out, "avoidLinks", route.avoidLinks(), link -> link);
        writeAny(out, "avoidNodes", route.avoidNodes(), node -> node);
        writeAny(
                out,
                "apartFrom",
                route.apartFrom(),
                apart -> named("demand", apart.demand(), "disjoint", ProtectionWords.disjoint(apart.disjoint())));
    }

    private static Hop hop(Value hop) {
        if (!hop.isObject()) {
            return new Hop(hop.text(), false);
        }
        ScenarioTree.checkSpelling(hop, "via", List.of("node", "loose"));
        return new Hop(hop.get("node").text(), hop.get("loose").flag());
    }

    private static Optional<Apart> apart(Value other) {
        if (!other.isObject()) {
            return Optional.of(new Apart(other.text(), Protection.LINK));
        }
        ScenarioTree.checkSpelling(other, "apartFrom", List.of("demand", "disjoint"));
        return other.build(() -> new Apart(
                other.get("demand").text(),
                ProtectionWords.parse(
                        ProtectionWords.ONE_PLUS_ONE, other.get("disjoint").text(""))));
    }

    private static <T> void writeAny(JsonGenerator out, String name, List<T> items, Function<T, Object> form)
            throws IOException {
        if (!items.isEmpty()) {
            out.writeObjectField(name, items.stream().map(form).toList());
        }
    }

    private static Object named(String key, String name, String option, @Nullable Object value) {
        if (value == null) {
            return name;
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(key, name);
        fields.put(option, value);
        return fields;
    }
}
