package io.wattpath.events.kafka;

import io.wattpath.events.Topic;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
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
     * Returns once the broker has been told of every topic.
     *
     * @param replicas empty for the cluster's default
     * @throws IllegalStateException if existing topics have numbers of partitions that cannot work together
     */
    public static void ensure(Admin admin, int partitions, Optional<Short> replicas)
            throws ExecutionException, InterruptedException, TimeoutException {
        Set<String> existing = get(admin.listTopics().names());
        Map<String, TopicDescription> described = get(admin.describeTopics(Arrays.stream(Topic.values())
                        .map(Topic::topicName)
                        .filter(existing::contains)
                        .toList())
                .allTopicNames());
        int eventPartitions = checkPartitions(described, partitions);
        List<NewTopic> missing = Arrays.stream(Topic.values())
                .filter(topic -> !described.containsKey(topic.topicName()))
                .map(topic -> new NewTopic(topic.topicName(), Optional.of(topic.partitions(eventPartitions)), replicas)
                        .configs(topic.settings()))
                .toList();
        try {
            get(admin.createTopics(missing).all());
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
            // Another service was quicker, and may have chosen other numbers.
            ensure(admin, partitions, replicas);
        }
    }

    /** Returns the number of partitions that the events topic has, or must be given. */
    static int checkPartitions(Map<String, TopicDescription> existing, int otherwise) {
        int eventPartitions = Stream.of(Topic.EVENTS, Topic.NETWORKS)
                .map(topic -> existing.get(topic.topicName()))
                .filter(Objects::nonNull)
                .map(found -> found.partitions().size())
                .findFirst()
                .orElse(otherwise);
        for (Topic topic : Topic.values()) {
            TopicDescription found = existing.get(topic.topicName());
            int wanted = topic.partitions(eventPartitions);
            int count = found == null ? wanted : found.partitions().size();
            if (count != wanted && (topic.followsEvents() || topic == Topic.TPA_RESULTS)) {
                throw new IllegalStateException(
                        "topic " + topic.topicName() + " has " + count + " partitions, but needs " + wanted);
            }
        }
        return eventPartitions;
    }

    private static <T> T get(KafkaFuture<T> future) throws ExecutionException, InterruptedException, TimeoutException {
        return future.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }
}
