package io.wattpath.gateway.store;

import io.quarkus.logging.Log;
import io.wattpath.events.Attempt;
import io.wattpath.events.HistoryEntry;
import io.wattpath.events.LiveNetwork;
import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkId;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.Versioned;
import io.wattpath.events.kafka.AttemptLog;
import io.wattpath.planner.network.InvalidInputException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Folds the records of the topics into views of the networks. One thread uses it. */
final class ViewBuilder {
    private final int partitions;
    private final History history;
    private final Map<String, LiveNetwork> networks = new HashMap<>();
    private final Map<String, PublishedPlan> plans = new HashMap<>();
    private final Map<String, Attempt> attempts = new HashMap<>();
    private final Map<String, Long> revisionBases = new HashMap<>();
    private final Set<String> changed = new HashSet<>();

    // Only a network's last state and plan matter, so none is parsed before it is needed.
    private final Map<String, ConsumerRecord<String, byte[]>> unreadStates = new HashMap<>();
    private final Map<String, ConsumerRecord<String, byte[]>> unreadPlans = new HashMap<>();

    ViewBuilder(int partitions, History history) {
        this.partitions = partitions;
        this.history = history;
    }

    void take(ConsumerRecord<String, byte[]> record) {
        String id = record.key();
        if (id == null || !NetworkId.isValid(id) || record.partition() != NetworkId.homePartition(id, partitions)) {
            return;
        }
        changed.add(id);
        if (record.topic().equals(Topic.EVENTS.topicName())) {
            // One that rgo-service has set aside as too much for the heap must not be parsed here.
            if (!network(id).current().covers(record.offset())) {
                network(id).append(LoggedEvent.read(record.offset(), record.timestamp(), record.value()));
            }
        } else if (record.topic().equals(Topic.ATTEMPTS.topicName())) {
            attempts.compute(id, (key, earlier) -> AttemptLog.read(record).orElse(null));
        } else if (record.topic().equals(Topic.NETWORKS.topicName())) {
            unreadStates.put(id, record);
        } else if (record.topic().equals(Topic.PLANS.topicName())) {
            unreadPlans.put(id, record);
        } else {
            read(record, HistoryEntry.class)
                    .ifPresent(entry -> history.add(id, entry, record.partition(), record.offset()));
        }
    }

    /** Gives the view of each network that changed since the last call; empty for one that does not exist. */
    void publish(BiConsumer<String, Optional<NetworkView>> to) {
        unreadStates.forEach((id, record) -> read(record, NetworkState.class).ifPresent(network(id)::settle));
        unreadPlans.forEach((id, record) -> {
            if (record.value() == null) {
                plans.remove(id);
            }
            read(record, PublishedPlan.class).ifPresent(plan -> plans.put(id, plan));
        });
        for (String id : changed) {
            NetworkState settled = network(id).settled();
            if (settled.revisionBase() > 0) {
                revisionBases.put(id, settled.revisionBase());
            }
            history.forgetBefore(id, settled.exists() ? settled.createdRevision() : settled.acceptedRevision());
            to.accept(id, view(id));
        }
        unreadStates.clear();
        unreadPlans.clear();
        changed.clear();
    }

    /** As of the last {@link #publish}, deleted networks included. */
    List<NetworkState> settled() {
        return networks.values().stream().map(LiveNetwork::settled).toList();
    }

    Set<String> ids() {
        return networks.keySet();
    }

    /** Those that are not 0. */
    Map<String, Long> revisionBases() {
        return Collections.unmodifiableMap(revisionBases);
    }

    private Optional<NetworkView> view(String id) {
        LiveNetwork network = network(id);
        NetworkState state = network.current();
        if (!state.exists()) {
            return Optional.empty();
        }
        PublishedPlan plan = plans.get(id);
        boolean ofThisNetwork = plan != null && plan.revision() >= state.createdRevision();
        return Optional.of(new NetworkView(
                state,
                ofThisNetwork ? plan : null,
                network.pending().stream().findFirst().map(LoggedEvent::at).orElse(null),
                attempts.get(id)));
    }

    private LiveNetwork network(String id) {
        return networks.computeIfAbsent(id, LiveNetwork::new);
    }

    static <T extends Versioned> Optional<T> read(ConsumerRecord<String, byte[]> record, Class<T> type) {
        try {
            return Optional.ofNullable(record.value()).map(bytes -> Records.read(bytes, type));
        } catch (InvalidInputException e) {
            Log.warnf(
                    "Passing over offset %d of %s-%d: %s",
                    record.offset(), record.topic(), record.partition(), e.getMessage());
            return Optional.empty();
        }
    }
}
