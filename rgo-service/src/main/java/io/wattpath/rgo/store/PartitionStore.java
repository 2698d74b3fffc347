package io.wattpath.rgo.store;

import io.wattpath.events.Topic;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.rgo.planning.Publisher;
import io.wattpath.rgo.planning.Revision;
import io.wattpath.rgo.planning.Snapshot;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;

/**
 * The right to write one partition's networks. Its transactional id belongs to the partition, so opening it makes Kafka
 * abort and refuse the writes of every earlier owner. What is read after that is the last word.
 */
public final class PartitionStore implements AutoCloseable {
    private static final int TRANSACTION_TIMEOUT_MS = 30_000;
    private static final int RETRY_BACKOFF_MS = 20;

    private final int partition;
    private final Producer<String, byte[]> producer;

    /** A store with all that had been published when it was opened. */
    public record Opened(PartitionStore store, List<Snapshot> snapshots) {}

    private PartitionStore(int partition, Producer<String, byte[]> producer) {
        this.partition = partition;
        this.producer = producer;
    }

    public static Opened open(KafkaCluster cluster, int partition) {
        int partitions = cluster.partitions(Topic.EVENTS);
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
            return new Opened(new PartitionStore(partition, producer), Restore.read(cluster, partition, partitions));
        } catch (RuntimeException e) {
            producer.close(Duration.ZERO);
            throw e;
        }
    }

    /** See {@link Publisher#publish}. */
    public void commit(Revision revision) {
        List<ProducerRecord<String, byte[]>> records = RevisionRecords.of(revision, partition);
        synchronized (this) {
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
