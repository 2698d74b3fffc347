package io.wattpath.rgo.intake;

import io.wattpath.events.Attempt;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.NetworkState;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.EventLog;
import io.wattpath.rgo.planning.Optimisation;
import io.wattpath.rgo.planning.PendingEvent;
import io.wattpath.rgo.planning.Preemption;
import io.wattpath.rgo.planning.Publisher;
import io.wattpath.rgo.planning.Round;
import io.wattpath.rgo.planning.Snapshot;
import io.wattpath.rgo.store.PartitionStore;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.Uuid;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The networks of one partition. Each has at most one round of planning under way, and the events that arrive meanwhile
 * fold into its next. After any doubt about a write, the partition's store is opened and read afresh.
 */
final class PartitionOwner implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(PartitionOwner.class);
    private static final Duration REOPEN_DELAY = Duration.ofSeconds(1);

    private final int partition;
    private final SharedResources resources;

    private final Map<String, Snapshot> published = new HashMap<>();
    private final Map<String, Attempt> unfinished = new HashMap<>();
    private final Map<String, Optimisation> optimisations = new HashMap<>();

    /** A network is here from its first waiting event until its last is published. */
    private final Map<String, Backlog> backlogs = new HashMap<>();

    private @Nullable PartitionStore store;
    private String storeState = "is loading its networks";
    private long nextOffset;
    private boolean closed;
    private volatile boolean mustRenumber;
    private volatile @Nullable Uuid logId;
    private volatile boolean logLost;

    /** A network's unpublished events, and the round that works on them. */
    private static final class Backlog {
        final Deque<PendingEvent> events = new ArrayDeque<>();
        boolean queued;
        boolean urgent;

        @Nullable
        Preemption running;
    }

    private PartitionOwner(int partition, SharedResources resources, boolean mustRenumber) {
        this.partition = partition;
        this.resources = resources;
        this.mustRenumber = mustRenumber;
    }

    /** With {@code renumber}, the owner before found the log lost, and events are being read from the beginning. */
    static PartitionOwner start(int partition, SharedResources resources, boolean renumber) {
        PartitionOwner owner = new PartitionOwner(partition, resources, renumber);
        resources.background.execute(owner::open);
        return owner;
    }

    /** Takes the partition's next record. Waits while the memory for waiting events is used up. */
    void accept(String network, PendingEvent event) {
        resources.reserve(event);
        synchronized (this) {
            if (closed) {
                resources.release(event);
                return;
            }
            Backlog backlog = backlogs.computeIfAbsent(network, id -> new Backlog());
            backlog.events.add(event);
            passOver(event.offset());
            if (backlog.running != null) {
                backlog.running.arrived(event);
            }
            if (event.mayCut() && !backlog.urgent) {
                backlog.urgent = true;
                backlog.queued = false;
            }
            schedule(network, backlog);
        }
    }

    /** Whether the events topic no longer holds the log that this owner's networks were made from. */
    boolean hasLostLog() {
        Uuid known = logId;
        if (known != null && !known.equals(resources.cluster.id(Topic.EVENTS))) {
            var unused =
                    resources.cluster.lookUpId(Topic.EVENTS).thenAcceptAsync(this::noteLogId, resources.background);
        }
        return logLost;
    }

    /** Notes that the partition's next record needs nothing more. */
    synchronized void passOver(long offset) {
        nextOffset = offset + 1;
    }

    /** Every record before this offset has been published or given up. */
    synchronized long publishedOffset() {
        return backlogs.values().stream()
                .mapToLong(backlog -> backlog.events.getFirst().offset())
                .min()
                .orElse(nextOffset);
    }

    /** Why the partition cannot be planned just now; empty when it can. */
    synchronized Optional<String> unavailable() {
        return store == null ? Optional.of(storeState) : Optional.empty();
    }

    @Override
    public synchronized void close() {
        closed = true;
        nextOffset = 0;
        dropStore();
        backlogs.values().forEach(backlog -> backlog.events.forEach(resources::release));
        backlogs.clear();
        published.keySet().forEach(resources.gauges::remove);
        published.clear();
    }

    private void open() {
        synchronized (this) {
            if (closed) {
                return;
            }
        }
        try {
            resources.cluster.awaitTopics();
            if (noteLogId(resources.cluster.lookUpId(Topic.EVENTS).join())) {
                load();
            }
        } catch (RuntimeException e) {
            reopen("cannot load its networks: " + DeadLetter.reason(e));
        }
    }

    private void load() {
        long floor = resources.revisionFloor;
        PartitionStore.Opened opened = PartitionStore.open(
                resources.cluster, partition, mustRenumber ? OptionalLong.of(floor) : OptionalLong.empty());
        mustRenumber = false;
        List<NetworkState> states =
                opened.snapshots().stream().map(Snapshot::state).toList();
        boolean sound = false;
        try {
            sound = states.stream().noneMatch(state -> state.revision() > 0 && state.revision() < floor)
                    && EventLog.lostPartitions(resources.cluster, states).isEmpty();
            if (!sound) {
                logLost = true;
            }
        } finally {
            if (sound) {
                adopt(opened);
            } else {
                opened.store().close();
            }
        }
    }

    /** Returns whether the topic is still the one that this owner began with. */
    private synchronized boolean noteLogId(Uuid id) {
        logId = Objects.requireNonNullElse(logId, id);
        if (!id.equals(logId)) {
            logLost = true;
        }
        return !logLost;
    }

    private synchronized void adopt(PartitionStore.Opened opened) {
        if (closed) {
            opened.store().close();
            return;
        }
        store = opened.store();
        published.keySet().forEach(resources.gauges::remove);
        published.clear();
        opened.snapshots().forEach(this::remember);
        unfinished.clear();
        unfinished.putAll(opened.unfinished());
        backlogs.forEach(this::schedule);
    }

    private synchronized void reopen(String cause) {
        if (!closed) {
            LOG.warnf("Partition %d %s", partition, cause);
            storeState = cause;
            dropStore();
            CompletableFuture.delayedExecutor(REOPEN_DELAY.toMillis(), TimeUnit.MILLISECONDS, resources.background)
                    .execute(this::open);
        }
    }

    private void dropStore() {
        backlogs.values().stream()
                .map(backlog -> backlog.running)
                .filter(Objects::nonNull)
                .forEach(Preemption::cancel);
        optimisations.values().forEach(Optimisation::reset);
        optimisations.clear();
        if (store != null) {
            store.close();
            store = null;
        }
    }

    private void schedule(String network, Backlog backlog) {
        if (store != null && !backlog.queued && backlog.running == null) {
            backlog.queued = true;
            (backlog.urgent ? resources.repairers : resources.planners).execute(() -> runRound(network, backlog));
        }
    }

    private void runRound(String network, Backlog backlog) {
        Preemption preemption = new Preemption();
        PartitionStore writer;
        Snapshot before;
        List<PendingEvent> events;
        Attempt earlier;
        Optimisation optimisation;
        synchronized (this) {
            // A cut queues a round again on the other pool, and the first of the two to start takes the work.
            boolean mine = backlog.queued;
            backlog.queued = false;
            writer = store;
            if (!mine || writer == null) {
                return;
            }
            backlog.running = preemption;
            backlog.urgent = false;
            before = published.getOrDefault(network, Snapshot.absent(network));
            events = backlog.events.stream()
                    .filter(event -> !before.state().covers(event.offset()))
                    .toList();
            earlier = unfinished.get(network);
            optimisation = optimisations.computeIfAbsent(network, id -> new Optimisation(resources.background));
        }
        try {
            Round round = new Round(preemption, preemption, optimisation, publisher(writer, preemption));
            settle(writer, backlog, events.isEmpty() ? before : resources.rounds.run(before, events, earlier, round));
        } catch (CancellationException e) {
            LOG.debugf("Stopped planning %s", network);
        } catch (RuntimeException e) {
            lose(writer, e);
        } finally {
            endRound(network, backlog);
        }
    }

    /** Looks the topic up while the round plans: events of a new log must not be published as those of the old one. */
    private Publisher publisher(PartitionStore writer, Preemption preemption) {
        CompletableFuture<Uuid> lookUp = resources.cluster.lookUpId(Topic.EVENTS);
        return revision -> {
            try {
                // Kafka may have been away for a moment when a long round began.
                if (!noteLogId(lookUp.exceptionallyCompose(unanswered -> resources.cluster.lookUpId(Topic.EVENTS))
                        .join())) {
                    throw new Publisher.Interrupted(new IllegalStateException("the events topic is a new one"));
                }
            } catch (CompletionException e) {
                throw new Publisher.Interrupted(e);
            }
            writer.commit(revision, preemption);
        };
    }

    private synchronized void settle(PartitionStore writer, Backlog backlog, Snapshot after) {
        if (writer == store) {
            remember(after);
            while (!backlog.events.isEmpty()
                    && after.state().covers(backlog.events.getFirst().offset())) {
                resources.release(backlog.events.removeFirst());
            }
            if (backlog.events.isEmpty()) {
                backlogs.remove(after.state().network());
            }
        }
    }

    private synchronized void lose(PartitionStore writer, RuntimeException failure) {
        if (writer == store) {
            reopen("is loading its networks again after a failed write: " + failure.getMessage());
        }
    }

    private synchronized void endRound(String network, Backlog backlog) {
        backlog.running = null;
        if (!backlog.events.isEmpty()) {
            schedule(network, backlog);
        }
    }

    private void remember(Snapshot snapshot) {
        published.put(snapshot.state().network(), snapshot);
        resources.gauges.show(snapshot);
    }
}
