package io.wattpath.rgo.intake;

import io.opentelemetry.context.Scope;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkId;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.events.kafka.Outbox;
import io.wattpath.events.kafka.Traces;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.rgo.planning.PendingEvent;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Hands each event to the owner of its network. It never waits for a plan, so events pile up there and batch. */
@ApplicationScoped
class EventIntake {
    private final Ownership ownership;
    private final KafkaCluster cluster;
    private final Outbox outbox;

    EventIntake(Ownership ownership, KafkaCluster cluster, Outbox outbox) {
        this.ownership = ownership;
        this.cluster = cluster;
        this.outbox = outbox;
    }

    /** A whole poll at a time: while planners keep the cores busy, a change of thread for each record is too slow. */
    @Incoming("events")
    @Blocking
    CompletionStage<Void> take(KafkaRecordBatch<String, byte[]> batch) {
        batch.forEach(this::takeOne);
        return batch.ack();
    }

    private void takeOne(Message<byte[]> message) {
        IncomingKafkaRecordMetadata<?, ?> record =
                message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        ownership
                .ownerOf(record.getPartition(), FetchInterceptor.nanosOf(record.getHeaders()))
                .ifPresent(owner -> {
                    DeadLetter.Source source = new DeadLetter.Source(
                            Topic.EVENTS,
                            record.getPartition(),
                            record.getOffset(),
                            (String) record.getKey(),
                            message.getPayload());
                    route(owner, new PendingEvent(source, record.getTimestamp().toEpochMilli(), Traces.of(message)));
                });
    }

    private void route(PartitionOwner owner, PendingEvent event) {
        DeadLetter.Source source = event.source();
        try (Scope trace = event.trace().makeCurrent()) {
            String network = NetworkId.check(source.key());
            int home = NetworkId.homePartition(network, cluster.partitions(Topic.EVENTS));
            if (home == source.partition()) {
                owner.accept(network, event);
                return;
            }
            move(event, home);
        } catch (InvalidInputException e) {
            outbox.deadLetter(source, "the record's key is not a " + e.getMessage(), 1);
        } catch (CompletionException e) {
            outbox.deadLetter(source, "could not move it to its network's partition: " + e.getCause(), 1);
        }
        owner.passOver(source.offset());
    }

    /** A record that is no event moves as it is, so that its network's status shows it. So does a huge one. */
    private void move(PendingEvent pending, int home) {
        DeadLetter.Source source = pending.source();
        NetworkEvent event = pending.peek().orElse(null);
        byte[] value = event == null
                ? source.value()
                : Records.write(event.withMovedFrom(
                        new NetworkEvent.Position(source.partition(), source.offset(), pending.at())));
        outbox.send(new ProducerRecord<>(Topic.EVENTS.topicName(), home, source.key(), value))
                .join();
    }
}
