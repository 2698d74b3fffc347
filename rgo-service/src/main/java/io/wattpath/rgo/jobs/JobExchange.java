package io.wattpath.rgo.jobs;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.JobResult;
import io.wattpath.events.LightpathJob;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.AttemptLog;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.events.kafka.Outbox;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.TpaResult;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Sends jobs to the TPA workers and waits for their results. A job's id is made from its content and the solver is
 * deterministic, so any result with that id is right, however late or often it comes, and all others are ignored.
 */
@ApplicationScoped
class JobExchange {
    private static final Duration CANCEL_CHECK = Duration.ofMillis(100);
    private static final byte[] WITHDRAWN = Records.write(JobResult.WITHDRAWN);

    /** Workers redeliver jobs among themselves. Sending one again is for when it expired while none was running. */
    private static final Duration FIRST_RESEND = Duration.ofMinutes(2);

    private static final Duration SLOWEST_RESEND = Duration.ofMinutes(30);

    private final Outbox outbox;
    private final KafkaCluster cluster;
    private final KafkaClientService clients;
    private final AttemptLog attempts;
    private final List<OpenJob> awaited = new CopyOnWriteArrayList<>();
    private final AtomicInteger nextPartition = new AtomicInteger();
    private volatile boolean listening;

    /** A job that is out. */
    private static final class OpenJob {
        final String id;
        final byte[] job;
        final CompletableFuture<ConsumerRecord<String, byte[]>> answer = new CompletableFuture<>();

        OpenJob(LightpathJob content) {
            job = Records.write(content);
            id = content.network() + "/" + content.revision() + "/" + UUID.nameUUIDFromBytes(job);
        }
    }

    JobExchange(Outbox outbox, KafkaCluster cluster, KafkaClientService clients, AttemptLog attempts) {
        this.attempts = attempts;
        this.outbox = outbox;
        this.cluster = cluster;
        this.clients = clients;
    }

    @Incoming("tpa-results")
    void receive(ConsumerRecord<String, byte[]> record) {
        awaited.stream().filter(openJob -> openJob.id.equals(record.key())).forEach(openJob -> {
            if (Arrays.equals(record.value(), WITHDRAWN)) {
                // An earlier owner of the network had the same job, and withdrew it.
                send(openJob, nextPartition.getAndIncrement());
            } else {
                openJob.answer.complete(record);
            }
        });
    }

    /**
     * Returns the jobs' results in the same order. It waits for as long as no worker answers.
     *
     * @throws IllegalStateException if a worker gave a job up
     */
    List<TpaResult> solve(List<LightpathJob> jobs, Monitor monitor) {
        List<OpenJob> openJobs = jobs.stream().map(OpenJob::new).toList();
        awaited.addAll(openJobs);
        try {
            startListening(monitor);
            Duration patience = FIRST_RESEND;
            while (!sendAndWait(openJobs, patience, monitor)) {
                patience = Collections.min(List.of(patience.multipliedBy(2), SLOWEST_RESEND));
            }
            return openJobs.stream().map(openJob -> read(openJob.answer.join())).toList();
        } finally {
            awaited.removeAll(openJobs);
            // Frees the workers for whatever made this plan stop.
            openJobs.stream()
                    .filter(openJob -> !openJob.answer.isDone())
                    .forEach(openJob -> attempts.withdraw(openJob.id));
        }
    }

    /** The channel finds the end of the results lazily; it must have done so before a result of ours can be there. */
    private void startListening(Monitor monitor) {
        while (!listening) {
            KafkaConsumer<String, byte[]> channel = clients.getConsumer("tpa-results");
            TopicPartition results = new TopicPartition(Topic.TPA_RESULTS.topicName(), 0);
            listening = channel.runOnPollingThread(consumer -> consumer.position(results, CANCEL_CHECK) >= 0)
                    .onFailure()
                    .recoverWithItem(false)
                    .await()
                    .indefinitely();
            monitor.throwIfCancelled();
        }
    }

    private boolean sendAndWait(List<OpenJob> openJobs, Duration patience, Monitor monitor) {
        List<OpenJob> open =
                openJobs.stream().filter(openJob -> !openJob.answer.isDone()).toList();
        int partition = nextPartition.getAndAdd(open.size());
        for (OpenJob openJob : open) {
            send(openJob, partition++);
        }
        CompletableFuture<?> all = CompletableFuture.allOf(
                open.stream().map(openJob -> openJob.answer).toArray(CompletableFuture[]::new));
        for (long checks = patience.dividedBy(CANCEL_CHECK); checks > 0; checks--) {
            monitor.throwIfCancelled();
            monitor.progress(
                    "tpa",
                    (double) openJobs.stream()
                                    .filter(openJob -> openJob.answer.isDone())
                                    .count()
                            / Math.max(1, openJobs.size()));
            if (completesSoon(all)) {
                return true;
            }
        }
        return false;
    }

    private void send(OpenJob openJob, int partition) {
        int target = Math.floorMod(partition, cluster.partitions(Topic.LIGHTPATHS));
        var unused = outbox.send(new ProducerRecord<>(Topic.LIGHTPATHS.topicName(), target, openJob.id, openJob.job))
                .whenComplete((sent, failure) -> {
                    if (failure != null) {
                        openJob.answer.completeExceptionally(failure);
                    }
                });
    }

    private static boolean completesSoon(CompletableFuture<?> future) {
        try {
            future.get(CANCEL_CHECK.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            throw new IllegalStateException("could not send a job to the TPA workers: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("shutting down");
        }
    }

    private TpaResult read(ConsumerRecord<String, byte[]> record) {
        JobResult answer;
        try {
            answer = Records.read(record.value(), JobResult.class);
        } catch (InvalidInputException e) {
            outbox.deadLetter(
                    new DeadLetter.Source(
                            Topic.TPA_RESULTS, record.partition(), record.offset(), record.key(), record.value()),
                    DeadLetter.reason(e),
                    1);
            throw e;
        }
        TpaResult result = answer.result();
        if (result == null) {
            throw new IllegalStateException("a TPA worker gave up: " + answer.error());
        }
        return result;
    }
}
