package io.wattpath.events;

import io.wattpath.planner.network.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/** A network's id, which is the key of its records and safe in a URL, a log line and a metric's label. */
public final class NetworkId {
    public static final String PATTERN = "[A-Za-z0-9][A-Za-z0-9._-]{0,127}";

    private static final Pattern VALID = Pattern.compile(PATTERN);

    private NetworkId() {}

    /** Returns the id, or throws {@link InvalidInputException}. */
    public static String check(@Nullable String id) {
        if (id == null || !isValid(id)) {
            throw new InvalidInputException(
                    "network id",
                    "must be 1 to 128 letters, digits, dots, dashes or underscores, and start with a letter or digit");
        }
        return id;
    }

    public static boolean isValid(String id) {
        return VALID.matcher(id).matches();
    }

    /** The partition that holds a network's records: the one that Kafka's Java producer picks for its key. */
    public static int homePartition(String id, int partitions) {
        return Utils.toPositive(Utils.murmur2(id.getBytes(StandardCharsets.UTF_8))) % partitions;
    }
}
