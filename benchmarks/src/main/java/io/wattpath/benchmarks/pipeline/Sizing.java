package io.wattpath.benchmarks.pipeline;

import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.Versioned;
import io.wattpath.formats.Examples;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.operations.replay.SyntheticDay;
import io.wattpath.operations.replay.Trace;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * What a thousand lit networks cost. They start as copies of one plan, written straight to the topics; then the
 * services restore them, and some of them take the next step of a day, in which every demand changes.
 */
public final class Sizing {
    private static final int NETWORKS = 1_000;
    private static final int WARM_UP_PLANS = 50;
    private static final int MEASURED_PLANS = 250;

    private final Pipeline pipeline;
    private final Map<String, Service> services = new LinkedHashMap<>();

    private Sizing(Pipeline pipeline) {
        this.pipeline = pipeline;
        services.put("gateway", pipeline.add(Service.Kind.GATEWAY));
        services.put("rgo-service", pipeline.add(Service.Kind.RGO));
        services.put("tpa-service", pipeline.add(Service.Kind.TPA));
        pipeline.awaitReady();
    }

    public static void run() throws ExecutionException, InterruptedException {
        try (Pipeline pipeline = Rig.start("sizing")) {
            new Sizing(pipeline).measure();
        }
    }

    private void measure() throws ExecutionException, InterruptedException {
        Scenario peak = Examples.scenario("cost239-60");
        List<Trace.Sample> day = SyntheticDay.of(peak, 96, 1).steps();
        int noon = day.size() / 2;
        PublishedPlan lit = pipeline.kafka()
                .plan(
                        "model",
                        NetworkEvent.replace(peak.withTraffic(day.get(noon).changes()), null));
        NetworkEvent step = NetworkEvent.traffic(day.get(noon + 1).changes());
        Map<String, Double> emptyMb = each(Rig::liveHeapMb);
        copy(lit);

        Map<String, Double> restartSeconds = each(Sizing::restart);
        Map<String, Double> fullMb = each(Rig::liveHeapMb);
        replan(0, WARM_UP_PLANS, step);
        Map<String, Double> cpuBefore =
                each(service -> service.process().cpuTime().toMillis());
        long bytesBefore = storedBytes();
        long startNanos = System.nanoTime();
        replan(WARM_UP_PLANS, WARM_UP_PLANS + MEASURED_PLANS, step);
        double seconds = Rig.secondsSince(startNanos);
        Map<String, Double> cpuAfter =
                each(service -> service.process().cpuTime().toMillis());

        System.out.println("| Service | Heap MB, one network | With 1,000 | Restart s | CPU ms a plan |");
        for (String name : services.keySet()) {
            System.out.printf(
                    "| %s | %.0f | %.0f | %.1f | %.0f |%n",
                    name,
                    emptyMb.get(name),
                    fullMb.get(name),
                    restartSeconds.get(name),
                    (cpuAfter.getOrDefault(name, 0.0) - cpuBefore.getOrDefault(name, 0.0)) / MEASURED_PLANS);
        }
        System.out.printf(
                "%.1f plans/s. Each adds %.0f kB to Kafka's logs.%n",
                MEASURED_PLANS / seconds, (storedBytes() - bytesBefore) / 1e3 / MEASURED_PLANS);
    }

    /** The copies are at revision 1, so a filler takes that offset of each partition. */
    private void copy(PublishedPlan lit) {
        Plan plan = lit.plan().withRevision(1L);
        for (int partition = 0; partition < Topic.DEFAULT_PARTITIONS; partition++) {
            pipeline.kafka()
                    .send(new ProducerRecord<>(Topic.EVENTS.topicName(), partition, "", new byte[0]))
                    .join();
        }
        for (int i = 0; i < NETWORKS; i++) {
            String network = network(i);
            write(
                    Topic.NETWORKS,
                    network,
                    NetworkState.absent(network).accept(NetworkEvent.replace(lit.scenario(), null), 1));
            write(Topic.PLANS, network, new PublishedPlan(network, 1, lit.at(), lit.options(), lit.scenario(), plan));
        }
    }

    private void write(Topic topic, String network, Versioned value) {
        pipeline.kafka()
                .send(new ProducerRecord<>(topic.topicName(), network, Records.write(value)))
                .join();
    }

    private void replan(int from, int to, NetworkEvent event) {
        Kafka kafka = pipeline.kafka();
        Map<String, Long> revisions = new HashMap<>();
        IntStream.range(from, to).forEach(i -> revisions.put(network(i), kafka.send(network(i), event)));
        revisions.forEach(kafka.plans()::awaitArrival);
    }

    private static double restart(Service service) {
        service.process().stop();
        long startNanos = System.nanoTime();
        service.awaitReady();
        return Rig.secondsSince(startNanos);
    }

    private Map<String, Double> each(ToDoubleFunction<Service> figure) {
        Map<String, Double> figures = new HashMap<>();
        services.forEach((name, service) -> figures.put(name, figure.applyAsDouble(service)));
        return figures;
    }

    private long storedBytes() throws ExecutionException, InterruptedException {
        return pipeline.kafka().admin().describeLogDirs(List.of(1)).allDescriptions().get().values().stream()
                .flatMap(directories -> directories.values().stream())
                .flatMap(directory -> directory.replicaInfos().values().stream())
                .mapToLong(replica -> replica.size())
                .sum();
    }

    private static String network(int number) {
        return "network-" + number;
    }
}
