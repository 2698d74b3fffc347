package io.wattpath.formats.json;

import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Saving;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the model's records from a parsed document, component by component. Unknown fields are ignored, an absent list
 * is empty and an absent flag is false.
 */
final class Binder {
    private static final List<String> NOT_FINITE = List.of("Infinity", "-Infinity", "NaN");

    private record Slot(String name, Class<?> raw, Type type, boolean nullable, boolean unknownIfAbsent) {
        boolean mayBeAbsent() {
            return nullable
                    || unknownIfAbsent
                    || raw == List.class
                    || raw == Map.class
                    || raw == boolean.class
                    || raw == Parameters.class;
        }
    }

    private static final ClassValue<List<Slot>> SLOTS = new ClassValue<>() {
        @Override
        protected List<Slot> computeValue(Class<?> type) {
            return Stream.of(FileForm.COMPONENTS.get(type)).map(Binder::slot).toList();
        }
    };

    private Binder() {}

    /** Binds a whole document, or throws with all of its faults. */
    static <T> T read(Value root, Class<T> type) {
        Optional<?> bound = bind(root, type);
        root.findings().throwIfAny();
        return type.cast(bound.orElseThrow());
    }

    private static Optional<?> bind(Value value, Type type) {
        if (type instanceof ParameterizedType generic) {
            return Optional.of(container(value, generic));
        }
        Class<?> raw = (Class<?>) type;
        if (raw == String.class) {
            return Optional.of(value.text());
        } else if (raw == double.class || raw == Double.class) {
            return Optional.of(NOT_FINITE.contains(value.text()) ? Double.parseDouble(value.text()) : value.number());
        } else if (raw == int.class || raw == Integer.class) {
            return Optional.of(value.whole());
        } else if (raw == long.class || raw == Long.class) {
            return Optional.of(wholeLong(value));
        } else if (raw == boolean.class || raw == Boolean.class) {
            return Optional.of(value.flag());
        } else if (raw.isEnum()) {
            return Optional.ofNullable(
                    constants(raw).get(value.oneOf("value", constants(raw).keySet())));
        }
        return model(value, raw);
    }

    static Optional<?> model(Value value, Class<?> type) {
        if (type == Parameters.class) {
            return Optional.of(ScenarioTree.parameters(value));
        } else if (type == Scenario.class) {
            return Optional.of(ScenarioTree.scenario(value));
        } else if (type == Node.class) {
            return ScenarioTree.node(value);
        } else if (type == Link.class) {
            return ScenarioTree.link(value);
        } else if (type == Demand.class) {
            return ScenarioTree.demand(value);
        } else if (type == Plan.class) {
            FormatVersion.check(value);
        }
        return value.build(() -> construct(value, type)).flatMap(Function.identity());
    }

    private static Object container(Value value, ParameterizedType type) {
        Type[] arguments = type.getActualTypeArguments();
        if (type.getRawType() == Map.class) {
            Map<String, Object> map = new LinkedHashMap<>();
            value.fields().forEach((name, field) -> bind(field, arguments[1]).ifPresent(bound -> map.put(name, bound)));
            return map;
        }
        List<Object> list = new ArrayList<>();
        value.items().forEach(item -> bind(item, arguments[0]).ifPresent(list::add));
        return list;
    }

    private static Optional<?> construct(Value value, Class<?> type) {
        List<Slot> slots = SLOTS.get(type);
        Class<?>[] types = new Class<?>[slots.size()];
        @Nullable Object[] arguments = new Object[slots.size()];
        int errorsBefore = value.findings().errorCount();
        for (int i = 0; i < types.length; i++) {
            Slot slot = slots.get(i);
            Value field = value.get(slot.name());
            types[i] = slot.raw();
            if (slot.unknownIfAbsent() && !field.isPresent()) {
                arguments[i] = Double.NaN;
            } else if (!slot.nullable() || (field.isPresent() && !isForeign(field, slot.raw()))) {
                arguments[i] = bind(field, slot.type()).orElse(null);
            }
        }
        if (value.findings().errorCount() > errorsBefore) {
            return Optional.empty();
        }
        try {
            return Optional.of(type.getDeclaredConstructor(types).newInstance(arguments));
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof InvalidInputException invalid ? invalid : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + type, e);
        }
    }

    /** Whether an optional part only shares its name with ours, as another tool's {@code statistics} would. */
    private static boolean isForeign(Value field, Class<?> type) {
        if (type.isEnum()) {
            return !constants(type).containsKey(field.text());
        }
        return type.isRecord()
                && type.getPackage().equals(Plan.class.getPackage())
                && !SLOTS.get(type).stream().allMatch(slot -> slot.mayBeAbsent() || field.has(slot.name()));
    }

    private static long wholeLong(Value value) {
        try {
            return Long.parseLong(value.text());
        } catch (NumberFormatException e) {
            return value.whole();
        }
    }

    private static Map<String, Object> constants(Class<?> type) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            named.put(FileForm.name((Enum<?>) constant), constant);
        }
        return named;
    }

    private static Slot slot(RecordComponent component) {
        return new Slot(
                component.getName(),
                component.getType(),
                component.getGenericType(),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                component.getDeclaringRecord() == Saving.class
                        && component.getName().equals("percent"));
    }
}
