package io.wattpath.events.kafka;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.smallrye.reactive.messaging.TracingMetadata;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Carries an event's trace into the work that it causes. */
public final class Traces {
    private static final AttributeKey<String> NETWORK = AttributeKey.stringKey("wattpath.network");
    private static final AttributeKey<Long> REVISION = AttributeKey.longKey("wattpath.revision");

    private Traces() {}

    public static Context of(Message<?> message) {
        return TracingMetadata.fromMessage(message)
                .map(TracingMetadata::getCurrentContext)
                .orElseGet(Context::root);
    }

    public static SpanBuilder span(Tracer tracer, String name, Context parent, String network, long revision) {
        return tracer.spanBuilder(name)
                .setParent(parent)
                .setAttribute(NETWORK, network)
                .setAttribute(REVISION, revision);
    }
}
