package io.wattpath.formats.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.plan.Saving;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's fields may be. Each is required unless it is {@link Nullable}, a list or map, which is then empty, or a
 * flag, which is then false.
 */
final class ReadingRules extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    static List<String> requiredFields(Class<?> record) {
        return Stream.of(record.getRecordComponents())
                .filter(field -> whenAbsent(field) == Nulls.FAIL)
                .map(RecordComponent::getName)
                .toList();
    }

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
        RecordComponent field = fieldOf(member);
        return field == null ? JsonSetter.Value.empty() : JsonSetter.Value.forValueNulls(whenAbsent(field), Nulls.FAIL);
    }

    /** Jackson's own scalars would take "" for 0, and 2.5 for 2. */
    @Override
    public @Nullable Object findDeserializer(Annotated member) {
        RecordComponent field = fieldOf(member);
        Class<?> type = member.getRawType();
        if (field == null) {
            return null;
        } else if (type == double.class || type == Double.class) {
            return new Scalar(Value::anyNumber, isPercent(field) ? (Object) Double.NaN : null);
        } else if (type == int.class || type == Integer.class) {
            return new Scalar(Value::whole, null);
        } else if (type == long.class || type == Long.class) {
            return new Scalar(Value::wholeLong, null);
        } else if (type == boolean.class) {
            return new Scalar(Value::flag, false);
        } else if (type.isEnum()) {
            return new Scalar(constant(type, isOptional(field)), null);
        }
        return ModelModule.isModel(type) && isOptional(field) ? new OptionalPart(type) : null;
    }

    private static @Nullable RecordComponent fieldOf(Annotated member) {
        return member instanceof AnnotatedParameter parameter && ModelModule.isModel(parameter.getDeclaringClass())
                ? parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()]
                : null;
    }

    private static Nulls whenAbsent(RecordComponent field) {
        if (isOptional(field) || isPercent(field) || field.getType() == boolean.class) {
            return Nulls.SET;
        }
        return field.getType() == List.class || field.getType() == Map.class ? Nulls.AS_EMPTY : Nulls.FAIL;
    }

    private static boolean isOptional(RecordComponent field) {
        return field.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** A saving has none where the two plans cannot be compared. */
    private static boolean isPercent(RecordComponent field) {
        return field.getDeclaringRecord() == Saving.class && field.getName().equals("percent");
    }

    private static Function<Value, @Nullable Object> constant(Class<?> type, boolean optional) {
        Object[] constants = type.getEnumConstants();
        List<String> words = Stream.of(constants)
                .map(constant -> EnumWords.of((Enum<?>) constant))
                .toList();
        return value -> {
            int index = words.indexOf(optional ? value.text() : value.oneOf("value", words));
            return index < 0 ? null : constants[index];
        };
    }

    private static final class Scalar extends JsonDeserializer<Object> {
        private final Function<Value, @Nullable Object> reader;
        private final @Nullable Object absent;

        Scalar(Function<Value, @Nullable Object> reader, @Nullable Object absent) {
            this.reader = reader;
            this.absent = absent;
        }

        @Override
        public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            Findings findings = new Findings("");
            try {
                Object read = reader.apply(JsonTree.read(parser, FileLimits.PLAN_VALUES, findings));
                findings.throwIfAny();
                return read;
            } catch (InvalidInputException e) {
                throw JsonMappingException.from(parser, e.problems().get(0).cause());
            }
        }

        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            return absent;
        }
    }

    /** Passes over a part that only shares its name with ours, as another tool's {@code statistics} would. */
    private static final class OptionalPart extends JsonDeserializer<Object> {
        private final Class<?> type;
        private final List<String> required;

        OptionalPart(Class<?> type) {
            this.type = type;
            required = requiredFields(type);
        }

        @Override
        public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            JsonNode part = context.readTree(parser);
            return required.stream().allMatch(part::hasNonNull) ? context.readTreeAsValue(part, type) : null;
        }
    }
}
