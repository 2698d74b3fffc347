package io.wattpath.rgo.intake;

import io.quarkus.arc.Arc;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Headers;

/**
 * Tells {@link Ownership} what is polled, and stamps the records. One can still be on its way through the channel when
 * its partition is revoked and then assigned again; taken before the earlier ones that are read anew, it would make them
 * look covered.
 */
public final class FetchInterceptor implements ConsumerInterceptor<String, byte[]> {
    private static final String HEADER = "wattpath-fetched";

    /** On the clock of {@link System#nanoTime}. */
    static long nanosOf(Headers headers) {
        return ByteBuffer.wrap(headers.lastHeader(HEADER).value()).getLong();
    }

    @Override
    public ConsumerRecords<String, byte[]> onConsume(ConsumerRecords<String, byte[]> records) {
        byte[] now = ByteBuffer.allocate(Long.BYTES).putLong(System.nanoTime()).array();
        records.forEach(record -> record.headers().add(HEADER, now));
        Ownership ownership = Arc.container().instance(Ownership.class).get();
        for (TopicPartition partition : records.partitions()) {
            List<ConsumerRecord<String, byte[]>> fetched = records.records(partition);
            ownership.fetched(
                    partition.partition(),
                    fetched.get(0).offset(),
                    fetched.get(fetched.size() - 1).offset());
        }
        return records;
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void configure(Map<String, ?> configs) {}

    @Override
    public void close() {}
}
