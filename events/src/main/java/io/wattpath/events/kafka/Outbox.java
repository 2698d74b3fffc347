package io.wattpath.events.kafka;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.context.Context;
import io.smallrye.reactive.messaging.TracingMetadata;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.Topic;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sends records to any topic over one outgoing channel, as part of the current trace. */
public final class Outbox {
    private static final Logger LOG = Logger.getLogger(Outbox.class);

    private final Emitter<ProducerRecord<String, byte[]>> emitter;
    private final MeterRegistry registry;

    public Outbox(Emitter<ProducerRecord<String, byte[]>> emitter, MeterRegistry registry) {
        this.emitter = emitter;
        this.registry = registry;
    }

    /** Completes once Kafka has the record. */
    public CompletableFuture<@Nullable Void> send(ProducerRecord<String, byte[]> record) {
        CompletableFuture<@Nullable Void> sent = new CompletableFuture<>();
        emitter.send(Message.of(record)
                .addMetadata(TracingMetadata.withCurrent(Context.current()))
                .withAck(() -> {
                    sent.complete(null);
                    return CompletableFuture.completedFuture(null);
                })
                .withNack(failure -> {
                    sent.completeExceptionally(failure);
                    return CompletableFuture.completedFuture(null);
                }));
        return sent;
    }

    /** Gives a record up, and returns once its dead letter is in Kafka. */
    public void deadLetter(DeadLetter.Source source, String reason, int tries) {
        send(DeadLetter.of(source, reason, tries)).join();
        report(registry, source, reason);
    }

    /** Logs and counts a dead letter that is in Kafka. */
    public static void report(MeterRegistry registry, DeadLetter.Source source, String reason) {
        LOG.warnf(
                "Gave up the record at offset %d of %s-%d: %s",
                source.offset(), source.topic().topicName(), source.partition(), reason);
        deadLetters(registry, source.topic()).increment();
    }

    /** Ask for it at start-up too: a series that begins at 1 shows no increase. */
    public static Counter deadLetters(MeterRegistry registry, Topic source) {
        return Counter.builder("wattpath.dead.letters")
                .description("Records that were given up, by the topic that they came from")
                .tag("topic", source.topicName())
                .register(registry);
    }
}
