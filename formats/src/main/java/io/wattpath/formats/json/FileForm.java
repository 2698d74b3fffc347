package io.wattpath.formats.json;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Penalties;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Saving;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the model into maps, lists and scalars as files hold them. A record's components appear by their names. Internal. */
public final class FileForm {
    static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private FileForm() {}

    static Object of(Object value) {
        if (value instanceof Double number) {
            return number == Math.rint(number) && Math.abs(number) < 1e15 ? (Object) number.longValue() : number;
        } else if (value instanceof Enum<?> constant) {
            return name(constant);
        } else if (value instanceof Collection<?> items) {
            List<Object> list = new ArrayList<>(items.size());
            for (Object item : items) {
                list.add(of(item));
            }
            return list;
        } else if (value instanceof Map<?, ?> map) {
            Map<String, Object> fields = new LinkedHashMap<>();
            map.forEach((key, field) -> fields.put(of(key).toString(), of(field)));
            return fields;
        } else if (value instanceof Parameters parameters) {
            return of(parameters.overrides());
        } else if (value instanceof Penalties.Point point) {
            return of(List.of(point.value(), point.db()));
        }
        return value instanceof Record model ? fields(model) : value;
    }

    /** {@code NO_ROUTE} is written {@code no-route}. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Map<String, Object> fields(Record model) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (model instanceof Scenario || model instanceof Plan) {
            fields.put(FormatVersion.FIELD, FormatVersion.of(model));
        }
        for (RecordComponent component : COMPONENTS.get(model.getClass())) {
            Object value = valueOf(component, model);
            if (value instanceof Protection protection && model instanceof Demand) {
                putProtection(fields, protection);
            } else if (value instanceof RequiredRoute route) {
                RequiredRouteForm.put(fields, route);
            } else if (value != null && !isDefault(model, component.getName(), value)) {
                fields.put(component.getName(), of(value));
            }
        }
        return fields;
    }

    private static boolean isDefault(Record model, String name, Object value) {
        boolean emptyList = value instanceof List<?> list && list.isEmpty();
        if (model instanceof Saving) {
            return emptyList || value.equals(Double.NaN);
        } else if (model instanceof Link link) {
            return emptyList
                    || value.equals(false)
                    || (name.equals("id") && value.equals(Link.defaultId(link.from(), link.to())));
        } else if (model instanceof Demand demand) {
            return (name.equals("priority") && demand.priority() == 0)
                    || (name.equals("id") && value.equals(Demand.defaultId(demand.from(), demand.to())));
        }
        if (model instanceof Line line) {
            return name.equals("backward") && value.equals(line.forward());
        } else if (model instanceof Penalties) {
            return emptyList;
        } else if (model instanceof Scenario) {
            return name.equals("pinned") && emptyList;
        }
        return (model instanceof Flow && name.equals("backup") && emptyList)
                || (model instanceof Plan && name.equals("awake") && emptyList)
                || ((model instanceof Blocked || model instanceof RateChange) && value.equals(false));
    }

    private static void putProtection(Map<String, Object> fields, Protection protection) {
        if (protection.hasBackup()) {
            fields.put("protection", ProtectionWords.ONE_PLUS_ONE);
        }
        String disjoint = ProtectionWords.disjoint(protection);
        if (disjoint != null) {
            fields.put("disjoint", disjoint);
        }
    }

    static @Nullable Object valueOf(RecordComponent component, Record model) {
        try {
            return component.getAccessor().invoke(model);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + component, e);
        }
    }
}
