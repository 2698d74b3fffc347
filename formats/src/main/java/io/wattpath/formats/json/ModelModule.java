package io.wattpath.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.ser.Serializers;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Hands the types of scenarios and plans to the code that reads and writes files, so the two forms cannot drift. */
final class ModelModule extends com.fasterxml.jackson.databind.Module {
    @Override
    public String getModuleName() {
        return "wattpath-model";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        context.addSerializers(new Serializers.Base() {
            @Override
            public @Nullable JsonSerializer<?> findSerializer(
                    SerializationConfig config, JavaType type, BeanDescription bean) {
                return isModel(type.getRawClass()) ? new Writer() : null;
            }
        });
        context.addDeserializers(new Deserializers.Base() {
            @Override
            public @Nullable JsonDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription bean) {
                return isModel(type.getRawClass()) ? new Reader(type.getRawClass()) : null;
            }
        });
    }

    private static boolean isModel(Class<?> type) {
        return type == Parameters.class
                || (type.isRecord()
                        && (type.getPackageName().equals(Scenario.class.getPackageName())
                                || type.getPackageName().equals(Plan.class.getPackageName())));
    }

    private static final class Writer extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator generator, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(FileForm.of(value), generator);
        }
    }

    private static final class Reader extends JsonDeserializer<Object> {
        private final Class<?> type;

        Reader(Class<?> type) {
            this.type = type;
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return Binder.read(JsonTree.read(parser, FileLimits.PLAN_VALUES, new Findings("")), type);
        }
    }
}
