package io.wattpath.harness;

import com.fasterxml.jackson.core.JsonParser;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.formats.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.WakeupException;

/** Follows the plans topic. It parses a plan only when asked, so that it costs a benchmark little. */
public final class PlanFeed {
    private final Consumer<String, byte[]> reader;
    private final Map<String, byte[]> latest = new HashMap<>();
    private final Map<String, List<Arrival>> arrivals = new HashMap<>();

    /** When a plan was read, on the clock of {@link System#nanoTime}, and its size before compression. */
    public record Arrival(long revision, long nanos, int bytes) {}

    PlanFeed(Consumer<String, byte[]> reader) {
        this.reader = reader;
        Thread thread = new Thread(this::follow, "plan-feed");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for a plan that covers a revision, and returns the newest. */
    public synchronized PublishedPlan await(String network, long revision) {
        awaitArrival(network, revision);
        return Records.read(latest.get(network), PublishedPlan.class);
    }

    /** Waits for a plan that covers a revision, and says when the first such came. */
    public synchronized Arrival awaitArrival(String network, long revision) {
        long deadline = System.nanoTime() + Wait.PATIENCE.toNanos();
        while (true) {
            Optional<Arrival> covering = arrivals(network).stream()
                    .filter(arrival -> arrival.revision() >= revision)
                    .findFirst();
            long leftNanos = deadline - System.nanoTime();
            if (covering.isPresent() || leftNanos <= 0) {
                return covering.orElseThrow(
                        () -> new IllegalStateException("no plan of " + network + " covers revision " + revision));
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }
    }

    /** A network's plans so far, in the topic's order. */
    public synchronized List<Arrival> arrivals(String network) {
        return List.copyOf(arrivals.getOrDefault(network, List.of()));
    }

    void close() {
        reader.wakeup();
    }

    private void follow() {
        try (reader) {
            while (true) {
                reader.poll(Duration.ofSeconds(1)).forEach(this::take);
            }
        } catch (WakeupException closed) {
            // The end.
        }
    }

    private synchronized void take(ConsumerRecord<String, byte[]> record) {
        if (record.value() != null) {
            latest.put(record.key(), record.value());
            arrivals.computeIfAbsent(record.key(), network -> new ArrayList<>())
                    .add(new Arrival(revisionOf(record.value()), System.nanoTime(), record.value().length));
            notifyAll();
        }
    }

    private static long revisionOf(byte[] plan) {
        try (JsonParser parser = Json.mapper().createParser(plan)) {
            parser.nextToken();
            while (!Objects.requireNonNull(parser.nextFieldName()).equals("revision")) {
                parser.nextToken();
                parser.skipChildren();
            }
            return parser.nextLongValue(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
