package io.wattpath.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Tables of {@linkplain PlanProcess whole processes}. The arguments name the rows, and are followed by any options for {@code plan}. */
final class WholeRuns {
    private static final String HEADER =
            "| Network | Lightpaths | Watts | Saving | Above bound | Blocked Gb/s | Seconds | CPU s | Peak MB |\n|---|---|---|---|---|---|---|---|---|";

    private record Load(int demands, double tbps) {}

    /** By nodes. The last is at the limits on nodes and demands. */
    private static final Map<Integer, Load> SIZES = new TreeMap<>(Map.of(
            25, new Load(500, 30),
            50, new Load(1_000, 60),
            100, new Load(2_500, 120),
            250, new Load(8_000, 200),
            500, new Load(20_000, 300),
            1_000, new Load(50_000, 400),
            2_000, new Load(100_000, 500)));

    /** The fields that describe real equipment. */
    private static final List<String> REAL =
            List.of("line", "fullLoad", "addDropOsnrDb", "pmdPs", "pdlDb", "txOsnrDb", "penalties", "minThz", "maxThz");

    private WholeRuns() {}

    static void named(List<String> arguments) throws IOException, InterruptedException {
        start(HEADER);
        for (String network : rows(arguments, "cost239-5", "cost239-18", "cost239-60")) {
            print(PlanProcess.run(network, options(arguments)));
        }
    }

    static void bySize(List<String> arguments) throws IOException, InterruptedException {
        start(HEADER);
        for (String row : rows(arguments, "25", "50", "100", "250", "500")) {
            int nodes = Integer.parseInt(row);
            Load load = Objects.requireNonNull(SIZES.get(nodes), () -> "the sizes are " + SIZES.keySet());
            print(PlanProcess.run(
                    ScenarioJson.write(GabrielNetworks.of(nodes, load.demands, load.tbps, 1)), options(arguments)));
        }
    }

    /** Each scenario file as it is, and with plain links, ideal ROADMs and modes with no limits. */
    static void onLines(List<String> arguments) throws IOException, InterruptedException {
        start("| Network | Real lines: s, CPU s | Plain links: s, CPU s | Ratio |\n|---|---|---|---|");
        for (String file : rows(arguments)) {
            JsonNode plain = Json.mapper().readTree(Files.readAllBytes(Path.of(file)));
            REAL.forEach(field -> plain.findParents(field).forEach(parent -> ((ObjectNode) parent).remove(field)));
            PlanProcess real = PlanProcess.run(file, options(arguments));
            PlanProcess simple = PlanProcess.run(Json.mapper().writeValueAsBytes(plain), options(arguments));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f, %.1f | %.1f, %.1f | %.2f |%n",
                    name(real.plan()),
                    real.seconds(),
                    real.cpuSeconds(),
                    simple.seconds(),
                    simple.cpuSeconds(),
                    real.seconds() / simple.seconds());
        }
    }

    private static List<String> rows(List<String> arguments, String... otherwise) {
        List<String> given =
                arguments.subList(0, arguments.size() - options(arguments).size());
        return given.isEmpty() ? List.of(otherwise) : given;
    }

    private static List<String> options(List<String> arguments) {
        return arguments.stream()
                .dropWhile(argument -> !argument.startsWith("--"))
                .toList();
    }

    private static void start(String header) throws IOException, InterruptedException {
        PlanProcess.prepare();
        System.out.println(header);
    }

    private static String name(Plan plan) {
        return Objects.requireNonNull(plan.origin()).network();
    }

    private static void print(PlanProcess process) {
        Plan plan = process.plan();
        double boundW = Objects.requireNonNull(plan.bounds()).totalW();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f | %.1f%% | %.1f%% | %,.0f | %.1f | %.1f | %,d |%n",
                name(plan),
                plan.lightpaths().size(),
                plan.power().totalW(),
                Objects.requireNonNull(plan.saving()).percent(),
                100 * (plan.power().totalW() / boundW - 1),
                plan.blockedGbps(),
                process.seconds(),
                process.cpuSeconds(),
                process.peakMb());
    }
}
