package io.wattpath.rgo.store;

import io.wattpath.events.Attempt;
import io.wattpath.events.NetworkState;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.events.kafka.Partitions;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.rgo.planning.Publisher;
import io.wattpath.rgo.planning.Revision;
import io.wattpath.rgo.planning.Snapshot;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/**
 * The right to write one partition's networks. Its transactional id belongs to the partition, so opening it makes Kafka
 * abort and refuse the writes of every earlier owner. What is read after that is the last word.
 */
public final class PartitionStore implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(PartitionStore.class);
    private static final int TRANSACTION_TIMEOUT_MS = 30_000;
    private static final int RETRY_BACKOFF_MS = 20;

    private final int partition;
    private final Producer<String, byte[]> producer;

    /**
     * A store with all that had been published when it was opened.
     *
     * @param unfinished by network, the attempts that earlier processes left behind
     */
    public record Opened(PartitionStore store, List<Snapshot> snapshots, Map<String, Attempt> unfinished) {}

    private PartitionStore(int partition, Producer<String, byte[]> producer) {
        this.partition = partition;
        this.producer = producer;
    }

    /**
     * Claims the partition and reads it.
     *
     * @param renumberAbove where the events topic has lost its log, the least that revisions go on from
     */
    public static Opened open(KafkaCluster cluster, int partition, OptionalLong renumberAbove) {

        Producer<String, byte[]> producer = cluster.newProducer(Map.of(
                ProducerConfig.TRANSACTIONAL_ID_CONFIG,
                Topic.RGO_GROUP + "-" + partition,
                ProducerConfig.TRANSACTION_TIMEOUT_CONFIG,
                TRANSACTION_TIMEOUT_MS,
                ProducerConfig.RETRY_BACKOFF_MS_CONFIG,
                RETRY_BACKOFF_MS,
                // Lets a revision's records leave in one request; the commit does not wait for it to pass.
                ProducerConfig.LINGER_MS_CONFIG,
                100));
        try {
            producer.initTransactions();
            PartitionStore store = new PartitionStore(partition, producer);
            List<StateReader.Stored> stored = StateReader.read(cluster, partition);
            if (renumberAbove.isPresent()) {
                store.renumber(cluster, stored, renumberAbove.getAsLong());
                // A commit returns before readers see it, and claiming the id again waits until they do.
                store.close();
                return open(cluster, partition, OptionalLong.empty());
            }
            Map<String, Attempt> unfinished = new HashMap<>();
            stored.forEach(network ->
                    unfinished.compute(network.snapshot().state().network(), (id, none) -> network.unfinished()));
            return new Opened(
                    store, stored.stream().map(StateReader.Stored::snapshot).toList(), unfinished);
        } catch (RuntimeException e) {
            producer.close(Duration.ZERO);
            throw e;
        }
    }

    /** See {@link Publisher#publish}. The monitor is asked last of all, when other networks' commits are out of the way. */
    public void commit(Revision revision, Monitor monitor) {
        List<ProducerRecord<String, byte[]>> records = RevisionRecords.of(revision, partition);
        synchronized (this) {
            monitor.throwIfCancelled();
            commit(records);
        }
    }

    private void renumber(KafkaCluster cluster, List<StateReader.Stored> stored, long floor) {
        Renumbering renumbering = new Renumbering();
        stored.stream()
                .filter(network -> network.snapshot().state().revision() > 0)
                .forEach(network -> renumbering.add(network.snapshot().state(), network.writtenAt()));
        Partitions.readWhole(cluster, List.of(Partitions.of(Topic.EVENTS, partition)), renumbering::take);
        List<NetworkState> states = renumbering.states(floor);
        commit(states.stream()
                .map(state -> new ProducerRecord<>(
                        Topic.NETWORKS.topicName(), partition, state.network(), Records.write(state)))
                .toList());

        states.stream()
                .findFirst()
                .ifPresent(state -> LOG.warnf(
                        "Partition %d of %s has lost its log. The revisions of its %d networks go on from %d; send changes that were accepted but not planned again",
                        partition, Topic.EVENTS.topicName(), states.size(), state.revisionBase()));
    }

    private synchronized void commit(List<ProducerRecord<String, byte[]>> records) {
        try {
            producer.beginTransaction();
            for (ProducerRecord<String, byte[]> record : records) {
                // A send that fails makes the commit fail.
                var unused = producer.send(record);
            }
            producer.commitTransaction();
        } catch (RuntimeException e) {
            throw classify(e);
        }
    }

    /** Does not wait: a transaction that is left open is aborted by the next owner. */
    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }

    /** A record's size is the only fault of the revision itself; all else is the broker's, or another owner's doing. */
    private RuntimeException classify(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RecordTooLargeException || cause instanceof RecordBatchTooLargeException) {
                try {
                    producer.abortTransaction();
                } catch (RuntimeException e) {
                    return new Publisher.Interrupted(e);
                }
                return new IllegalStateException("the plan is too large for Kafka: " + cause.getMessage(), cause);
            }
        }
        return new Publisher.Interrupted(failure);
    }
}
