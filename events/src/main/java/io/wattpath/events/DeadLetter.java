package io.wattpath.events;

import io.wattpath.planner.network.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** A record that was given up on. On {@link Topic#DEAD_LETTERS} it keeps its key and bytes, and headers say the rest. */
public final class DeadLetter {
    /** How often work that fails is tried. A record that cannot be read, or does not fit its network, is tried once. */
    public static final int TRIES = 3;

    public static final String REASON = "dead-letter-reason";
    public static final String TOPIC = "dead-letter-topic";
    public static final String PARTITION = "dead-letter-partition";
    public static final String OFFSET = "dead-letter-offset";
    public static final String ATTEMPTS = "dead-letter-tries";

    private static final int REASON_LENGTH = 8_000;
    private static final int VALUE_BYTES = Topic.MAX_RECORD_BYTES - (1 << 20);

    private DeadLetter() {}

    /** Where a record was, and what it held. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
    public record Source(
            Topic topic,
            int partition,
            long offset,
            @Nullable String key,
            byte @Nullable [] value) {}

    public static ProducerRecord<String, byte[]> of(Source source, String reason, int tries) {
        ProducerRecord<String, byte[]> letter =
                new ProducerRecord<>(Topic.DEAD_LETTERS.topicName(), source.key(), fitted(source.value()));
        letter.headers()
                .add(REASON, text(reason.substring(0, Math.min(reason.length(), REASON_LENGTH))))
                .add(TOPIC, text(source.topic().topicName()))
                .add(PARTITION, text(source.partition()))
                .add(OFFSET, text(source.offset()))
                .add(ATTEMPTS, text(tries));
        return letter;
    }

    /** Why work failed, for a person: our own messages say enough, and anything else needs its type. */
    public static String reason(Throwable failure) {
        boolean explained = failure instanceof InvalidInputException || failure instanceof IllegalStateException;
        return explained && failure.getMessage() != null ? failure.getMessage() : failure.toString();
    }

    /** A record that is too large for Kafka must not be too large to give up. */
    private static byte @Nullable [] fitted(byte @Nullable [] value) {
        return value != null && value.length > VALUE_BYTES ? Arrays.copyOf(value, VALUE_BYTES) : value;
    }

    private static byte[] text(Object value) {
        return value.toString().getBytes(StandardCharsets.UTF_8);
    }
}
