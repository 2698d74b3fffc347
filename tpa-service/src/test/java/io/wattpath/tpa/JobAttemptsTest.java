package io.wattpath.tpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.events.Topic;
import java.time.Instant;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;

class JobAttemptsTest {
    private static final String JOB = "n/1/job";

    @Test
    void aWithdrawalOutlastsTheWorkersNextReportButNotTheJobBeingSentAgain() {
        JobAttempts attempts = new JobAttempts(null);

        attempts.take(note(2_000, null));
        attempts.take(note(2_010, new byte[] {'{', '}'}));

        assertThat(attempts.isWithdrawn(JOB, Instant.ofEpochMilli(1_000))).isTrue();
        assertThat(attempts.isWithdrawn(JOB, Instant.ofEpochMilli(3_000))).isFalse();
    }

    private static ConsumerRecord<String, byte[]> note(long atMs, byte[] value) {
        return new ConsumerRecord<>(
                Topic.ATTEMPTS.topicName(),
                0,
                0,
                atMs,
                TimestampType.CREATE_TIME,
                0,
                0,
                JOB,
                value,
                new RecordHeaders(),
                Optional.empty());
    }
}
