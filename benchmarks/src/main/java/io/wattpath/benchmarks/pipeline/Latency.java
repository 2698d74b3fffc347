package io.wattpath.benchmarks.pipeline;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.wattpath.benchmarks.GabrielNetworks;
import io.wattpath.formats.Examples;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.NetworkReader;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Metrics;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.operations.replay.SyntheticDay;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Plan;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** From posting a change to the gateway to reading its plan on the plans topic, one change at a time. */
public final class Latency {
    private static final int STEPS = 96;
    private static final int LARGE_STEPS = 10;
    private static final List<String> STAGES = List.of("rgo", "tpa-wait", "publish");

    private final Kafka kafka;
    private final Service gateway;
    private final Service rgo;
    private final Random random = new Random(1);

    /** A request, and another that takes it back unmeasured. */
    private record Request(
            String method,
            String path,
            String body,
            @Nullable Request undo) {
        static Request post(String path, Map<String, ?> body) {
            return new Request("POST", path, Json.mapper().valueToTree(body).toString(), null);
        }
    }

    private record Timed(double acceptedMs, double plannedMs, long revision) {}

    private Latency(Pipeline pipeline) {
        gateway = pipeline.add(Service.Kind.GATEWAY);
        rgo = pipeline.add(Service.Kind.RGO);
        pipeline.add(Service.Kind.TPA);
        pipeline.awaitReady();
        kafka = pipeline.kafka();
    }

    /** The one argument, if any, is a network file to use in place of the synthetic one of 100 nodes. */
    public static void run(List<String> arguments) {
        Scenario large = arguments.isEmpty()
                ? GabrielNetworks.of(100, 2_500, 120, 1)
                : NetworkReader.read(NamedBytes.read(Path.of(arguments.get(0))), ImportOptions.defaults())
                        .value();
        try (Pipeline pipeline = Rig.start("latency")) {
            new Latency(pipeline).measureAll(Examples.scenario("cost239-60"), large);
        }
    }

    private void measureAll(Scenario cost239, Scenario large) {
        System.out.println(
                "| Change | Count | Median ms to its 202 | To its plan | Slowest | Mean ms in RGO | Waiting for TPA | Publishing |");
        send("cost239", replace(cost239));
        measure("warm-up", "cost239", day(cost239, 1));
        measure("COST239, a step of a day", "cost239", day(cost239, 2));
        send("cost239", replace(cost239));
        measure("COST239, one demand", "cost239", singles(cost239, STEPS));
        String nodes = large.nodes().size() + " nodes, ";
        long first = measure(nodes + "the first plan", "large", List.of(replace(large)));
        Plan plan = kafka.plans().await("large", first).plan();
        measure(nodes + "one demand", "large", singles(large, LARGE_STEPS));
        measure(nodes + "a cut", "large", cuts(plan));
    }

    /** Prints a row, and returns the last revision that it covers. */
    private long measure(String name, String network, List<Request> requests) {
        List<Timed> times = new ArrayList<>();
        double[] stageSeconds = new double[STAGES.size()];
        Metrics before = rgo.metrics();
        for (Request request : requests) {
            times.add(send(network, request));
            Request undo = request.undo();
            if (undo != null) {
                addStages(stageSeconds, before);
                send(network, undo);
                before = rgo.metrics();
            }
        }
        addStages(stageSeconds, before);
        List<Double> plannedMs = times.stream().map(Timed::plannedMs).toList();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %,.0f | %,.0f | %,.0f |",
                name,
                times.size(),
                Rig.percentile(times.stream().map(Timed::acceptedMs).toList(), 50),
                Rig.percentile(plannedMs, 50),
                Rig.percentile(plannedMs, 100));
        for (double seconds : stageSeconds) {
            System.out.printf(Locale.ROOT, " %,.0f |", 1e3 * seconds / times.size());
        }
        System.out.println();
        return times.get(times.size() - 1).revision();
    }

    private Timed send(String network, Request request) {
        long sentNanos = System.nanoTime();
        HttpResponse<String> answer =
                gateway.send(request.method(), "/api/v1/networks/" + network + request.path(), request.body());
        double acceptedMs = (System.nanoTime() - sentNanos) / 1e6;
        if (answer.statusCode() != 202) {
            throw new IllegalStateException("the gateway answered " + answer.body());
        }
        try {
            long revision =
                    Json.mapper().readTree(answer.body()).get("revision").asLong();
            return new Timed(
                    acceptedMs, (kafka.plans().awaitArrival(network, revision).nanos() - sentNanos) / 1e6, revision);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addStages(double[] stageSeconds, Metrics since) {
        Metrics now = rgo.metrics();
        Arrays.setAll(stageSeconds, i -> stageSeconds[i] + seconds(now, STAGES.get(i)) - seconds(since, STAGES.get(i)));
    }

    private static double seconds(Metrics metrics, String stage) {
        return metrics.sum("wattpath_solve_seconds_sum", "stage=\"" + stage + "\"");
    }

    private static Request replace(Scenario scenario) {
        return new Request("PUT", "", new String(ScenarioJson.write(scenario), StandardCharsets.UTF_8), null);
    }

    private static List<Request> day(Scenario scenario, long seed) {
        return SyntheticDay.of(scenario, STEPS, seed).steps().stream()
                .map(step -> Request.post("/traffic", Map.of("demands", step.changes())))
                .toList();
    }

    private List<Request> singles(Scenario scenario, int count) {
        return Stream.generate(() ->
                        Request.post("/traffic", Map.of("demands", List.of(Rig.randomChange(scenario, random)))))
                .limit(count)
                .toList();
    }

    /** Links that are lit in a plan, evenly from the busiest down. Each is repaired before the next is cut. */
    private static List<Request> cuts(Plan plan) {
        List<String> links = plan.fibres().stream()
                .filter(fibre -> fibre.lightpaths() > 0)
                .sorted(Comparator.comparingInt(fibre -> -fibre.lightpaths()))
                .map(FibreUse::link)
                .distinct()
                .toList();
        return IntStream.range(0, LARGE_STEPS)
                .mapToObj(i -> links.get(i * links.size() / LARGE_STEPS))
                .map(link -> setDown(link, true, setDown(link, false, null)))
                .toList();
    }

    private static Request setDown(String link, boolean down, @Nullable Request undo) {
        Request request = Request.post("/links", Map.of("links", List.of(new LinkChange(link, down))));
        return new Request(request.method(), request.path(), request.body(), undo);
    }
}
