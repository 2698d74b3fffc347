package io.wattpath.events.kafka;

import io.wattpath.events.Topic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;

/** Creates the topics that are missing and leaves the others as they are. Any number of services may do so at once. */
public final class TopicSetup {
    private static final long TIMEOUT_SECONDS = 30;

    private TopicSetup() {}

    /**
     * Returns each topic's number of partitions.
     *
     * @param replicas empty for the cluster's default
     * @throws IllegalStateException if existing topics have numbers of partitions that cannot work together
     */
    public static Map<Topic, Integer> ensure(Admin admin, int partitions, Optional<Short> replicas)
            throws ExecutionException, InterruptedException, TimeoutException {
        Set<String> existing = get(admin.listTopics().names());
        Map<Topic, Integer> counts = new EnumMap<>(Topic.class);
        Map<String, TopicDescription> described = get(admin.describeTopics(Arrays.stream(Topic.values())
                        .map(Topic::topicName)
                        .filter(existing::contains)
                        .toList())
                .allTopicNames());
        TopicDescription events = described.get(Topic.EVENTS.topicName());
        int eventPartitions = events == null ? partitions : events.partitions().size();
        List<NewTopic> missing = new ArrayList<>();
        for (Topic topic : Topic.values()) {
            TopicDescription found = described.get(topic.topicName());
            int wanted = topic.partitions(eventPartitions);
            int count = found == null ? wanted : found.partitions().size();
            if (count != wanted && (topic.followsEvents() || topic == Topic.TPA_RESULTS)) {
                throw new IllegalStateException(
                        "topic " + topic.topicName() + " has " + count + " partitions, but needs " + wanted);
            }
            if (found == null) {
                missing.add(new NewTopic(topic.topicName(), Optional.of(count), replicas).configs(topic.settings()));
            }
            counts.put(topic, count);
        }
        try {
            get(admin.createTopics(missing).all());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TopicExistsException) {
                // Another service was quicker, and may have chosen other numbers.
                return ensure(admin, partitions, replicas);
            }
            throw e;
        }
        return counts;
    }

    private static <T> T get(KafkaFuture<T> future) throws ExecutionException, InterruptedException, TimeoutException {
        return future.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }
}
