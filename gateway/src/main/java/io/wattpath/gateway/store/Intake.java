package io.wattpath.gateway.store;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import io.wattpath.events.Records;
import io.wattpath.events.kafka.LogScope;
import io.wattpath.formats.json.EnumWords;
import io.wattpath.gateway.access.LimitsConfig;
import io.wattpath.gateway.access.Quotas;
import io.wattpath.gateway.access.RateLimit;
import io.wattpath.gateway.problem.Refusal;
import io.wattpath.planner.network.Scenario;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Checks a change against its network and gives it to Kafka. Each call returns the revision once Kafka has it. */
@Singleton
public final class Intake {
    private static final Duration SEND_TIME = Duration.ofSeconds(5);

    /** Fired for a change that has passed its checks, before it is sent. */
    public record Sending(String network, NetworkEvent event) {}

    private final Networks networks;
    private final MutinyEmitter<byte[]> channel;
    private final Event<Sending> sending;
    private final RateLimit rate;
    private final int mostNetworks;
    private final Map<NetworkEvent.Type, Counter> sent = new EnumMap<>(NetworkEvent.Type.class);

    Intake(
            Networks networks,
            @Channel("events") @OnOverflow(value = OnOverflow.Strategy.BUFFER, bufferSize = 1024)
                    MutinyEmitter<byte[]> channel,
            Event<Sending> sending,
            Quotas quotas,
            LimitsConfig limits,
            MeterRegistry registry) {
        this.networks = networks;
        this.channel = channel;
        this.sending = sending;
        rate = quotas.events;
        mostNetworks = limits.networks();
        for (NetworkEvent.Type type : NetworkEvent.Type.values()) {
            sent.put(
                    type,
                    Counter.builder("wattpath.gateway.events")
                            .description("Changes that this gateway gave to Kafka")
                            .tag("type", EnumWords.of(type))
                            .register(registry));
        }
    }

    /** Creates or replaces a network. */
    public long put(String id, NetworkEvent replace) {
        rate.take();
        Optional<NetworkView> network = networks.accepted(id);
        check(network.map(NetworkView::state).orElseGet(() -> NetworkState.absent(id)), replace);
        if (network.isPresent()) {
            return send(id, replace);
        }
        synchronized (this) {
            if (networks.count() >= mostNetworks && networks.peek(id).isEmpty()) {
                throw new Refusal(429, "the limit on networks is " + mostNetworks + "; delete one first");
            }
            return send(id, replace);
        }
    }

    /** Changes a network that exists, with an event that is made for its scenario as accepted so far. */
    public long change(String id, Function<Scenario, NetworkEvent> maker) {
        rate.take();
        NetworkView network = networks.accepted(id).orElseThrow(() -> networks.unknown(id));
        NetworkEvent event = maker.apply(network.scenario());
        check(network.state(), event);
        return send(id, event);
    }

    private static void check(NetworkState state, NetworkEvent event) {
        NetworkState unusedResult = state.accept(event, state.revision() + 1);
    }

    private long send(String id, NetworkEvent event) {
        sending.fire(new Sending(id, event));
        OutgoingMessageMetadata<RecordMetadata> receipt = new OutgoingMessageMetadata<>();
        Message<byte[]> message = Message.of(
                Records.write(event.withSentAt(Instant.now())),
                Metadata.of(OutgoingKafkaRecordMetadata.builder().withKey(id).build(), receipt));
        try {
            channel.sendMessage(message).await().atMost(SEND_TIME);
        } catch (RecordTooLargeException e) {
            throw new Refusal(413, "the change is larger than Kafka takes in one record");
        } catch (RuntimeException e) {
            Log.warnf("Kafka did not confirm a change to %s: %s", id, e);
            throw new Refusal(503, "Kafka did not confirm the change; it is safe to send it again");
        }
        long revision = networks.revisionAt(id, receipt.getResult().offset());
        Objects.requireNonNull(sent.get(event.type())).increment();
        try (LogScope unused = LogScope.of(id, revision)) {
            Logger.Level level = event.type() == NetworkEvent.Type.TRAFFIC ? Logger.Level.DEBUG : Logger.Level.INFO;
            Log.logf(
                    level,
                    "Accepted %s of %s as revision %d, by %s",
                    EnumWords.of(event.type()),
                    id,
                    revision,
                    event.by());
        }
        return revision;
    }
}
