package io.wattpath.rgo.jobs;

import io.micrometer.core.instrument.MeterRegistry;
import io.wattpath.events.kafka.Outbox;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** The channel for all that needs no transaction: jobs, moved events, and dead letters that belong to no network. */
@Singleton
final class OutboxChannel {
    private final Outbox outbox;

    OutboxChannel(
            MeterRegistry registry,
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter) {
        outbox = new Outbox(emitter, registry);
    }

    @Produces
    @Singleton
    Outbox outbox() {
        return outbox;
    }
}
