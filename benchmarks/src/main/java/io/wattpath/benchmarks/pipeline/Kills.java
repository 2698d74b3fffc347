package io.wattpath.benchmarks.pipeline;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.formats.Examples;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Jvm;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Sends changes through the gateway while processes are killed, one or several at a time, and started again. It fails unless every
 * plan is valid and holds every change that was accepted up to its revision.
 */
public final class Kills {
    private static final int NETWORKS = 3;
    private static final long CHANGE_EVERY_MS = 250;
    private static final int BROKER_ONE_IN = 10;
    private static final int LONGEST_PAUSE_MS = 1_000;

    private final Scenario scenario = Examples.scenario("cost239-18");
    private final List<Sender> senders = IntStream.range(0, NETWORKS)
            .mapToObj(i -> new Sender("network-" + i))
            .toList();
    private final AtomicInteger refusals = new AtomicInteger();
    private final Pipeline pipeline;
    private final Service gateway;
    private final List<Service> services;
    private volatile boolean stopping;

    private record Accepted(long revision, RateChange change) {}

    /** Raises one demand after another, so that a change which is lost leaves a rate too low. */
    private final class Sender {
        final String network;
        final List<Accepted> accepted = new ArrayList<>();

        Sender(String network) {
            this.network = network;
        }

        void sendUntilStopped() {
            for (int i = 0; !stopping; i++) {
                Demand demand = scenario.demands().get(i % scenario.demands().size());
                RateChange change = RateChange.of(
                        demand.from(),
                        demand.to(),
                        Math.ceil(demand.gbps())
                                + 1
                                + Math.floorDiv(i, scenario.demands().size()));
                String body = Json.mapper()
                        .valueToTree(Map.of("demands", List.of(change)))
                        .toString();
                accepted.add(new Accepted(send("POST", "/traffic", body, "change-" + i), change));
                pause(CHANGE_EVERY_MS);
            }
        }

        /** Repeats the request until it is accepted, and returns its revision. */
        long send(String method, String path, String body, String key) {
            while (true) {
                try {
                    HttpResponse<String> answer =
                            gateway.send(method, "/api/v1/networks/" + network + path, body, "Idempotency-Key", key);
                    if (answer.statusCode() == 202) {
                        return Json.mapper()
                                .readTree(answer.body())
                                .get("revision")
                                .asLong();
                    }
                    require(answer.statusCode() == 503, "the gateway answered " + answer.body());
                } catch (UncheckedIOException | JsonProcessingException e) {
                    // The gateway is down.
                }
                refusals.incrementAndGet();
                pause(CHANGE_EVERY_MS);
            }
        }

        long lastRevision() {
            return accepted.get(accepted.size() - 1).revision();
        }

        /** Returns the number of plans. */
        int verify() {
            for (int i = 1; i < accepted.size(); i++) {
                require(
                        accepted.get(i).revision() > accepted.get(i - 1).revision(),
                        "a revision of " + network + " did not grow");
            }
            List<ConsumerRecord<String, byte[]>> records = pipeline.kafka().read(Topic.PLANS, network);
            long before = 0;
            for (ConsumerRecord<String, byte[]> record : records) {
                PublishedPlan plan = Records.read(record.value(), PublishedPlan.class);
                String name = "plan " + plan.revision() + " of " + network;
                require(plan.revision() > before, name + " is out of order");
                require(PlanCheck.check(plan.scenario(), plan.plan()).valid(), name + " is not valid");
                Map<String, Double> rates =
                        plan.scenario().demands().stream().collect(Collectors.toMap(Demand::id, Demand::gbps));
                accepted.stream()
                        .filter(sent -> sent.revision() <= plan.revision())
                        .map(Accepted::change)
                        .forEach(change -> require(
                                rates.getOrDefault(Demand.defaultId(change.from(), change.to()), 0.0) >= change.gbps(),
                                name + " lacks " + change));
                before = plan.revision();
            }
            return records.size();
        }
    }

    private Kills(Pipeline pipeline) {
        this.pipeline = pipeline;
        gateway = pipeline.add(Service.Kind.GATEWAY);
        services = List.of(gateway, pipeline.add(Service.Kind.RGO), pipeline.add(Service.Kind.TPA));
        pipeline.awaitReady();
    }

    /** The arguments are the least number of kills, 100 unless given, and the minutes after which it stops with fewer. */
    public static void run(List<String> arguments) {
        // No process lives long enough to gain from the optimising compiler.
        try (Pipeline pipeline = Pipeline.startEmbedded("kills", Jvm.LIGHT, Map.of(), Map.of())) {
            new Kills(pipeline)
                    .measure(
                            arguments.isEmpty() ? 100 : Integer.parseInt(arguments.get(0)),
                            Duration.ofMinutes(arguments.size() < 2 ? 60 : Long.parseLong(arguments.get(1))));
        }
    }

    private void measure(int wanted, Duration limit) {
        Kafka kafka = pipeline.kafka();
        // Every plan must still be there to be checked.
        kafka.configure(
                Topic.PLANS,
                Map.of(
                        "min.compaction.lag.ms",
                        Long.toString(limit.multipliedBy(2).toMillis())));
        senders.forEach(sender ->
                kafka.plans().await(sender.network, sender.send("PUT", "?example=cost239-18&effort=fast", "", "load")));
        List<CompletableFuture<Void>> sending = senders.stream()
                .map(sender -> CompletableFuture.runAsync(sender::sendUntilStopped, work -> new Thread(work).start()))
                .toList();
        long startNanos = System.nanoTime();
        Map<String, Integer> killed = new TreeMap<>();
        Random random = new Random(1);
        int kills = 0;
        try {
            for (int round = 1; kills < wanted && Rig.secondsSince(startNanos) < limit.toSeconds(); round++) {
                pause(random.nextInt(LONGEST_PAUSE_MS));
                for (String victim : killSome(random, round % BROKER_ONE_IN == 0)) {
                    killed.merge(victim, 1, Integer::sum);
                    kills++;
                }
                System.err.printf("%d kills after %.0f s%n", kills, Rig.secondsSince(startNanos));
            }
        } finally {
            stopping = true;
        }
        sending.forEach(CompletableFuture::join);
        long endNanos = System.nanoTime();
        senders.forEach(sender -> kafka.plans().awaitArrival(sender.network, sender.lastRevision()));
        double coveredSeconds = Rig.secondsSince(endNanos);

        int plans = senders.stream().mapToInt(Sender::verify).sum();
        require(kafka.read(Topic.DEAD_LETTERS).isEmpty(), "there are dead letters");
        System.out.printf(
                "%d kills in %.0f s: %s.%n%d changes were accepted and none lost; %d requests had to be sent again.%n"
                        + "%d plans, all valid. The last came %.1f s after the last change.%n",
                kills,
                (endNanos - startNanos) / 1e9,
                killed,
                senders.stream().mapToInt(sender -> sender.accepted.size()).sum(),
                refusals.get(),
                plans,
                coveredSeconds);
    }

    /** Returns their names once all are ready again. */
    private List<String> killSome(Random random, boolean broker) {
        List<Service> victims = new ArrayList<>(services);
        Collections.shuffle(victims, random);
        victims = victims.subList(0, 1 + random.nextInt(victims.size()));
        List<String> names =
                new ArrayList<>(victims.stream().map(Service::toString).toList());
        victims.forEach(service -> service.process().kill());
        if (broker) {
            pipeline.broker().kill();
            pipeline.broker().start();
            names.add("broker");
        }
        victims.forEach(service -> service.process().start());
        pipeline.awaitReady();
        Wait.until("the gateway answers")
                .until(() -> gateway.get("/api/v1/networks").statusCode() == 200);
        return names;
    }

    private static void pause(long ms) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ms));
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException(fault);
        }
    }
}
