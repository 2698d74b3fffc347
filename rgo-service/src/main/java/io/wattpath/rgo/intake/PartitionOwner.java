package io.wattpath.rgo.intake;

import io.wattpath.events.DeadLetter;
import io.wattpath.events.NetworkEvent;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.rgo.planning.PendingEvent;
import io.wattpath.rgo.planning.Snapshot;
import io.wattpath.rgo.store.PartitionStore;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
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
    private final Workshop workshop;
    private final Map<String, Snapshot> published = new HashMap<>();

    /** A network is here from its first waiting event until its last is published. */
    private final Map<String, Backlog> backlogs = new HashMap<>();

    private @Nullable PartitionStore store;
    private String storeState = "is loading its networks";
    private long nextOffset;
    private boolean closed;

    /** A network's unpublished events, and the switch that stops the round that works on them. */
    private static final class Backlog implements Monitor {
        final Deque<PendingEvent> events = new ArrayDeque<>();
        boolean scheduled;
        volatile boolean cancelled;

        @Override
        public boolean cancelled() {
            return cancelled;
        }
    }

    private PartitionOwner(int partition, Workshop workshop) {
        this.partition = partition;
        this.workshop = workshop;
    }

    static PartitionOwner start(int partition, Workshop workshop) {
        PartitionOwner owner = new PartitionOwner(partition, workshop);
        workshop.loaders.execute(owner::open);
        return owner;
    }

    /** Takes the partition's next record. Waits while the memory for waiting events is used up. */
    void accept(String network, PendingEvent event) {
        workshop.reserve(event);
        synchronized (this) {
            if (closed) {
                workshop.release(event);
                return;
            }
            Backlog backlog = backlogs.computeIfAbsent(network, id -> new Backlog());
            backlog.events.add(event);
            passOver(event.source().offset());
            NetworkEvent change = event.logged().event();
            if (change != null && change.type() == NetworkEvent.Type.DELETE) {
                backlog.cancelled = true;
            }
            schedule(network, backlog);
        }
    }

    /** Notes that the partition's next record needs nothing more. */
    synchronized void passOver(long offset) {
        nextOffset = offset + 1;
    }

    /** Every record before this offset has been published or given up. */
    synchronized long publishedOffset() {
        return backlogs.values().stream()
                .mapToLong(backlog -> backlog.events.getFirst().source().offset())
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
        backlogs.values().forEach(backlog -> backlog.events.forEach(workshop::release));
        backlogs.clear();
        published.keySet().forEach(workshop.gauges::remove);
        published.clear();
    }

    private void open() {
        synchronized (this) {
            if (closed) {
                return;
            }
        }
        try {
            adopt(PartitionStore.open(workshop.cluster, partition));
        } catch (RuntimeException e) {
            reopen("cannot load its networks: " + DeadLetter.reason(e));
        }
    }

    private synchronized void adopt(PartitionStore.Opened opened) {
        if (closed) {
            opened.store().close();
            return;
        }
        store = opened.store();
        published.keySet().forEach(workshop.gauges::remove);
        published.clear();
        opened.snapshots().forEach(this::remember);
        backlogs.forEach(this::schedule);
    }

    private synchronized void reopen(String cause) {
        if (!closed) {
            LOG.warnf("Partition %d %s", partition, cause);
            storeState = cause;
            dropStore();
            CompletableFuture.delayedExecutor(REOPEN_DELAY.toMillis(), TimeUnit.MILLISECONDS, workshop.loaders)
                    .execute(this::open);
        }
    }

    private void dropStore() {
        backlogs.values().forEach(backlog -> backlog.cancelled = true);
        if (store != null) {
            store.close();
            store = null;
        }
    }

    private void schedule(String network, Backlog backlog) {
        if (store != null && !backlog.scheduled) {
            backlog.scheduled = true;
            workshop.planners.execute(() -> runRound(network, backlog));
        }
    }

    private void runRound(String network, Backlog backlog) {
        PartitionStore writer;
        Snapshot before;
        List<PendingEvent> events;
        synchronized (this) {
            writer = store;
            if (writer == null) {
                backlog.scheduled = false;
                return;
            }
            before = published.getOrDefault(network, Snapshot.absent(network));
            events = List.copyOf(backlog.events);
            backlog.cancelled = false;
        }
        try {
            settle(writer, backlog, workshop.replanner.run(before, events, writer::commit, backlog));
        } catch (CancellationException e) {
            LOG.debugf("Stopped planning %s", network);
        } catch (RuntimeException e) {
            lose(writer, e);
        } finally {
            endRound(network, backlog);
        }
    }

    private synchronized void settle(PartitionStore writer, Backlog backlog, Snapshot after) {
        if (writer == store) {
            remember(after);
            while (!backlog.events.isEmpty()
                    && backlog.events.getFirst().logged().revision()
                            <= after.state().revision()) {
                workshop.release(backlog.events.removeFirst());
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
        backlog.scheduled = false;
        if (!backlog.events.isEmpty()) {
            schedule(network, backlog);
        }
    }

    private void remember(Snapshot snapshot) {
        published.put(snapshot.state().network(), snapshot);
        workshop.gauges.show(snapshot);
    }
}
