package io.wattpath.formats.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.util.Map;

/**
 * Jackson for files, Kafka records and the services. Enums are in lower-kebab-case, times are ISO 8601, nulls are left
 * out and unknown fields are ignored. A fault in a scenario or one of its parts arrives as an
 * {@code InvalidInputException}, or as the cause of Jackson's own exception.
 */
public final class Json {
    private static final ObjectMapper MAPPER = configure(new ObjectMapper());

    private Json() {}

    /** Shared, so do not change it. */
    public static ObjectMapper mapper() {
        return MAPPER;
    }

    /** Gives another mapper, such as a framework's, the same settings. */
    public static ObjectMapper configure(ObjectMapper mapper) {
        mapper.setConfig(mapper.getSerializationConfig().with(EnumNamingStrategies.KEBAB_CASE));
        mapper.setConfig(mapper.getDeserializationConfig().with(EnumNamingStrategies.KEBAB_CASE));
        return mapper.registerModule(new JavaTimeModule())
                .registerModule(new ModelModule())
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
    }

    /** A record as the maps, lists and scalars that {@link JsonLayout} takes. */
    static Map<?, ?> fields(Record model) {
        return MAPPER.convertValue(model, Map.class);
    }
}
