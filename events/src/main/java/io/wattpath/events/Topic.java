package io.wattpath.events;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pipeline's topics, and the one source of their settings. */
public enum Topic {
    /** {@link NetworkEvent}s by network. */
    EVENTS("wattpath.network-events", Duration.ofDays(7)),
    /** {@link LightpathJob}s by job id. */
    LIGHTPATHS("wattpath.lightpaths", Duration.ofMinutes(30)),
    /** {@link JobResult}s by job id. */
    TPA_RESULTS("wattpath.tpa-results", Duration.ofMinutes(30)),
    /** The {@link NetworkState} of each network. */
    NETWORKS("wattpath.networks", null),
    /** The {@link PublishedPlan} of each network; a tombstone once it is deleted. */
    PLANS("wattpath.plans", null),
    /** The {@link TransponderSetting} of each transponder, and each network's {@link RevisionMarker}. */
    SETTINGS("wattpath.transponder-settings", null),
    /** A {@link HistoryEntry} for each plan, by network. */
    HISTORY("wattpath.history", Duration.ofDays(7)),
    /** See {@link DeadLetter}. */
    DEAD_LETTERS("wattpath.dead-letters", Duration.ofDays(30)),
    /** The {@link Attempt} at each network or job that is taking long; a tombstone once nobody needs that work. */
    ATTEMPTS("wattpath.attempts", null);

    public static final int DEFAULT_PARTITIONS = 12;
    public static final int MAX_RECORD_BYTES = 64 << 20;

    /** Reads {@link #EVENTS}. Whatever lies before its committed offsets is in {@link #NETWORKS}. */
    public static final String RGO_GROUP = "wattpath-rgo";

    /** Reads {@link #LIGHTPATHS}. */
    public static final String TPA_GROUP = "wattpath-tpa";

    /** Of each partition. A gateway reads the whole history when it starts. */
    private static final int HISTORY_BYTES = 16 << 20;

    private final String topicName;
    private final @Nullable Duration retention;

    Topic(String topicName, @Nullable Duration retention) {
        this.topicName = topicName;
        this.retention = retention;
    }

    public String topicName() {
        return topicName;
    }

    /** Whether a network's records are on its home partition, so that the topic needs as many as {@link #EVENTS}. */
    public boolean followsEvents() {
        return this == EVENTS || this == HISTORY || retention == null;
    }

    /** The number of partitions, in a pipeline whose events topic has {@code eventPartitions}. */
    public int partitions(int eventPartitions) {
        return followsEvents() || this == LIGHTPATHS ? eventPartitions : 1;
    }

    /** Kafka's topic-level settings. Replication is left to the cluster. */
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>();
        int recordBytes = this == HISTORY ? HISTORY_BYTES / 4 : MAX_RECORD_BYTES;
        settings.put("max.message.bytes", Integer.toString(recordBytes));
        settings.put("segment.bytes", Integer.toString(2 * recordBytes));
        if (retention == null) {
            settings.put("cleanup.policy", "compact");
            // A restart reads all that is not yet compacted, and only closed segments are.
            settings.put("segment.ms", millis(Duration.ofMinutes(10)));
            settings.put("delete.retention.ms", millis(Duration.ofDays(1)));
        } else {
            settings.put("cleanup.policy", "delete");
            settings.put("retention.ms", millis(retention));
            settings.put("segment.ms", millis(retention.dividedBy(6)));
        }
        if (this == HISTORY) {
            settings.put("retention.bytes", Integer.toString(HISTORY_BYTES));
        }
        if (this == EVENTS) {
            // Expiry and staleness must not depend on a foreign producer's clock.
            settings.put("message.timestamp.type", "LogAppendTime");
        }
        return settings;
    }

    private static String millis(Duration duration) {
        return Long.toString(duration.toMillis());
    }
}
