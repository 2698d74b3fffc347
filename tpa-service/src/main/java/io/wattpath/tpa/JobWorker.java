package io.wattpath.tpa;

import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.context.Scope;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.wattpath.events.Attempt;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.JobResult;
import io.wattpath.events.LightpathJob;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.AttemptLog;
import io.wattpath.events.kafka.LogScope;
import io.wattpath.events.kafka.Outbox;
import io.wattpath.events.kafka.Traces;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.plan.Monitor;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Answers every job, with settings or with the reason why not, and acknowledges it only once Kafka has the answer. */
@Startup
@ApplicationScoped
class JobWorker {
    /** An attempt that was reported within this time is still running, on a worker that got the same job. */
    private static final Duration STILL_RUNNING = Duration.ofSeconds(2);

    private final Instant startedAt = Instant.now();
    private final JobAttempts earlierAttempts;
    private final AttemptLog attempts;
    private final JobSolver solver;
    private final Drain drain;
    private final Outbox outbox;

    JobWorker(
            JobSolver solver,
            Drain drain,
            JobAttempts earlierAttempts,
            AttemptLog attempts,
            MeterRegistry registry,
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter) {
        this.earlierAttempts = earlierAttempts;
        this.attempts = attempts;
        this.solver = solver;
        this.drain = drain;
        this.outbox = new Outbox(emitter, registry);
        Outbox.deadLetters(registry, Topic.LIGHTPATHS);
    }

    @Incoming("lightpaths")
    @Blocking(value = "solver", ordered = false)
    CompletionStage<Void> take(Message<byte[]> message) {
        IncomingKafkaRecordMetadata<?, ?> record =
                message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        DeadLetter.Source source = new DeadLetter.Source(
                Topic.LIGHTPATHS,
                record.getPartition(),
                record.getOffset(),
                (String) record.getKey(),
                message.getPayload());
        try (Scope trace = Traces.of(message).makeCurrent()) {
            boolean answered = drain.run(() -> outbox.send(new ProducerRecord<>(
                            Topic.TPA_RESULTS.topicName(),
                            source.key(),
                            Records.write(answer(source, record.getTimestamp()))))
                    .join());
            // A job that is not acknowledged goes to the worker that takes over its partition.
            return answered ? message.ack() : new CompletableFuture<>();
        }
    }

    /** Counts the attempt, so that a job which ends every worker that takes it is given up. */
    private JobResult answer(DeadLetter.Source source, Instant sentAt) {
        String id = Objects.requireNonNullElse(source.key(), source.partition() + "/" + source.offset());
        Attempt earlier = earlierAttempts
                .unfinished(id)
                .filter(attempt -> attempt.updatedAt().isBefore(startedAt)
                        || attempt.updatedAt().plus(STILL_RUNNING).isBefore(Instant.now()))
                .orElse(null);
        if (earlier != null && earlier.wasLastTry()) {
            return giveUp(source, new IllegalStateException(earlier.reasonToGiveUp()), earlier.number());
        }
        Monitor monitor = new Monitor() {
            @Override
            public boolean cancelled() {
                return drain.cancelled() || earlierAttempts.isWithdrawn(id, sentAt);
            }
        };
        try {
            monitor.throwIfCancelled();
            AttemptLog.Open attempt = attempts.begin(
                    id, 0, 1, earlier == null ? 1 : earlier.number() + 1, earlier, sentAt.isBefore(startedAt), monitor);
            try {
                return solve(source, attempt);
            } finally {
                attempt.end(true);
            }
        } catch (CancellationException e) {
            drain.throwIfCancelled();
            return JobResult.WITHDRAWN;
        }
    }

    private JobResult solve(DeadLetter.Source source, Monitor monitor) {
        LightpathJob job;
        try {
            job = Records.read(source.value(), LightpathJob.class);
        } catch (InvalidInputException e) {
            return giveUp(source, e, 1);
        }
        try (LogScope log = LogScope.of(job.network(), job.revision())) {
            for (int tries = 1; ; tries++) {
                try {
                    return new JobResult(solver.solve(job, monitor), null);
                } catch (RuntimeException | Error e) {
                    monitor.throwIfCancelled();
                    if (tries == DeadLetter.TRIES) {
                        return giveUp(source, e, tries);
                    }
                }
            }
        }
    }

    private JobResult giveUp(DeadLetter.Source source, Throwable failure, int tries) {
        String reason = DeadLetter.reason(failure);
        outbox.deadLetter(source, reason, tries);
        return new JobResult(null, reason);
    }
}
