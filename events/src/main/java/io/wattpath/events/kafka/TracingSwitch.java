package io.wattpath.events.kafka;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Keeps OpenTelemetry off until an endpoint is set. Left alone, Quarkus would export to a default address. */
public final class TracingSwitch implements ConfigSourceFactory {
    private static final String STANDARD_ENDPOINT = "otel.exporter.otlp.endpoint";
    private static final String QUARKUS_ENDPOINT = "quarkus." + STANDARD_ENDPOINT;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        Map<String, String> values = Stream.of(QUARKUS_ENDPOINT, STANDARD_ENDPOINT)
                .map(context::getValue)
                .filter(TracingSwitch::setByUser)
                .findFirst()
                .map(endpoint -> Map.of("quarkus.otel.sdk.disabled", "false", QUARKUS_ENDPOINT, endpoint.getValue()))
                .orElse(Map.of("quarkus.otel.sdk.disabled", "true"));
        return List.of(new PropertiesConfigSource(values, "tracing switch", ConfigSource.DEFAULT_ORDINAL));
    }

    private static boolean setByUser(@Nullable ConfigValue value) {
        return value != null
                && value.getValue() != null
                && !value.getValue().isBlank()
                && value.getConfigSourceOrdinal() >= ConfigSource.DEFAULT_ORDINAL;
    }
}
