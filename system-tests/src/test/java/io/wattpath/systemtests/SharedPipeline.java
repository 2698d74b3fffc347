package io.wattpath.systemtests;

import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * A broker, two gateways and the planning services, for all tests that break nothing. It starts when a class first takes it as a
 * parameter, and stops after the last test.
 *
 * <p>Tests run on it one at a time. Each uses network ids that no other does, undoes a freeze or a topic's setting in a
 * {@code finally}, and ends any service that it adds. A test that kills one of these processes needs a {@link Pipeline}
 * of its own, and the tag {@code slow}.
 *
 * @param limitedGateway waits only a second for a plan, and has no room for a what-if or an audit
 */
public record SharedPipeline(
        Pipeline pipeline, Service gateway, Service limitedGateway, Service rgo, Service tpa, Collector collector)
        implements AutoCloseable {

    /** Gives the pipeline to the methods of a class that is extended with it. */
    public static final class Resolver implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == SharedPipeline.class;
        }

        @Override
        public SharedPipeline resolveParameter(ParameterContext parameter, ExtensionContext context) {
            SharedPipeline shared = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(SharedPipeline.class, type -> start(), SharedPipeline.class);
            Stream.of(shared.gateway, shared.limitedGateway, shared.rgo, shared.tpa)
                    .forEach(Service::awaitReady);
            return shared;
        }
    }

    private static SharedPipeline start() {
        Collector collector;
        try {
            collector = new Collector();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> traced = new HashMap<>(collector.environment());
        traced.put("WATTPATH_LOG_JSON", "true");
        Pipeline pipeline = Pipeline.start("shared");
        return new SharedPipeline(
                pipeline,
                pipeline.add(Service.Kind.GATEWAY),
                pipeline.add(Service.Kind.GATEWAY, Map.of("WATTPATH_PLAN_WAIT", "1s", "WATTPATH_LIMITS_WHAT_IFS", "0")),
                pipeline.add(Service.Kind.RGO, traced),
                pipeline.add(Service.Kind.TPA, traced),
                collector);
    }

    @Override
    public void close() {
        pipeline.close();
        collector.close();
    }
}
