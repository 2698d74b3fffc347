package io.wattpath.formats.json;

import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.tpa.TpaJob;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The version that files and Kafka records carry. It is 2 where a field is used that a reader of version 1 would ignore
 * and so plan wrongly, and otherwise 1. Reading takes every field under either. Internal.
 */
public final class FormatVersion {
    public static final int NEWEST = 2;

    static final String FIELD = "formatVersion";

    /** The fields of version 2. One is used unless it is null or empty; a parameter, when it is set. */
    private static final Map<Class<?>, Set<String>> SECOND = Map.of(
            Link.class,
            Set.of("line"),
            Node.class,
            Set.of("addDropOsnrDb", "pmdPs", "pdlDb", "transceivers"),
            CatalogueMode.class,
            Set.of("txOsnrDb", "minThz", "maxThz", "minOutputDbm", "maxOutputDbm", "penalties"),
            TpaJob.Request.class,
            Set.of("frozen"),
            Scenario.class,
            Set.of("pinned"),
            Demand.class,
            Set.of("requiredRoute"),
            Parameters.class,
            Set.of("fullLoad", "amplifierSleep", "surviveCuts", "standbyW"));

    /** The components of a record that are, or may hold, such a field, so that a plan's lightpaths are not searched. */
    private static final ClassValue<List<RecordComponent>> WORTH_A_LOOK = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .filter(part -> isSecond(type, part.getName()) || mayHold(part.getGenericType(), new HashSet<>()))
                    .toList();
        }
    };

    private FormatVersion() {}

    /** The version to write a scenario or plan with, or any record that holds them or their parts. */
    public static int of(Object value) {
        return usesSecond(value) ? 2 : 1;
    }

    /** Stops at once unless the document is an object of a version that is known, or of none. */
    public static void check(Value root) {
        if (!root.isObject()) {
            throw root.findings().fatal(root.line(), "must be an object, in { }");
        }
        Value version = root.get(FIELD);
        if (version.isPresent() && (version.whole() < 1 || version.whole() > NEWEST)) {
            version.error(
                    version.whole() > NEWEST
                            ? "is " + version.text() + ", but this Wattpath reads only 1 and 2; use a newer Wattpath"
                            : "must be 1 or 2, got " + version.text());
            root.findings().throwIfAny();
        }
    }

    private static boolean usesSecond(@Nullable Object value) {
        if (value instanceof Parameters parameters) {
            return parameters.overrides().keySet().stream().anyMatch(name -> isSecond(Parameters.class, name))
                    || usesSecond(parameters.catalogue());
        } else if (value instanceof Collection<?> items) {
            return items.stream().anyMatch(FormatVersion::usesSecond);
        } else if (value instanceof Map<?, ?> map) {
            return usesSecond(map.values());
        } else if (value instanceof Record model) {
            for (RecordComponent part : WORTH_A_LOOK.get(model.getClass())) {
                Object field = valueOf(part, model);
                boolean given = field != null && !field.equals(List.of()) && !field.equals(RequiredRoute.NONE);
                if (given && (isSecond(model.getClass(), part.getName()) || usesSecond(field))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable Object valueOf(RecordComponent part, Record model) {
        try {
            return part.getAccessor().invoke(model);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + part, e);
        }
    }

    private static boolean isSecond(Class<?> type, String field) {
        return SECOND.getOrDefault(type, Set.of()).contains(field);
    }

    private static boolean mayHold(Type type, Set<Type> seen) {
        if (type instanceof ParameterizedType generic) {
            return Stream.of(generic.getActualTypeArguments()).anyMatch(argument -> mayHold(argument, seen));
        }
        return type instanceof Class<?> raw
                && seen.add(raw)
                && (SECOND.containsKey(raw)
                        || (raw.isRecord()
                                && Stream.of(raw.getRecordComponents())
                                        .anyMatch(part -> mayHold(part.getGenericType(), seen))));
    }
}
