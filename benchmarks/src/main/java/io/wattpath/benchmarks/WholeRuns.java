package io.wattpath.benchmarks;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Times whole {@code wattpath plan} processes, JVM start included, and reads their peak memory from Linux's /proc. */
final class WholeRuns {
    private static final String HEADER =
            "| Network | Lightpaths | Watts | Saving | Above bound | Blocked Gb/s | Seconds | Peak MB |\n|---|---|---|---|---|---|---|---|";

    /** Nodes, demands and Tb/s of each generated network. */
    private static final int[][] SIZES = {
        {25, 500, 30}, {50, 1_000, 60}, {100, 2_500, 120}, {250, 8_000, 200}, {500, 20_000, 300}
    };

    private WholeRuns() {}

    /** The arguments are networks, then any options for {@code plan}. */
    static void named(List<String> arguments) throws IOException, InterruptedException {
        List<String> networks = arguments.stream()
                .takeWhile(argument -> !argument.startsWith("--"))
                .toList();
        start();
        for (String network : networks.isEmpty() ? List.of("cost239-5", "cost239-18", "cost239-60") : networks) {
            System.out.println(row(network, arguments.subList(networks.size(), arguments.size())));
        }
    }

    /** The arguments are options for {@code plan}. */
    static void bySize(List<String> arguments) throws IOException, InterruptedException {
        start();
        for (int[] size : SIZES) {
            Path file = Files.createTempFile("wattpath-", ".json");
            try {
                Files.write(file, ScenarioJson.write(GabrielNetworks.of(size[0], size[1], size[2], 1)));
                System.out.println(row(file.toString(), arguments));
            } finally {
                Files.delete(file);
            }
        }
    }

    /** The first run of the launcher may have to build, so it is not timed. */
    private static void start() throws IOException, InterruptedException {
        new ProcessBuilder("./wattpath", "--version").inheritIO().start().waitFor();
        System.out.println(HEADER);
    }

    private static String row(String network, List<String> options) throws IOException, InterruptedException {
        Path output = Files.createTempFile("wattpath-", ".json");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(Stream.concat(
                                    Stream.of("./wattpath", "plan", network, "-o", output.toString()), options.stream())
                            .toList())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            long peakKb = 0;
            while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
                peakKb = Math.max(peakKb, peakKb(process));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (Files.size(output) == 0) {
                throw new IOException("wattpath plan " + network + " ended with status " + process.exitValue());
            }
            Plan plan = PlanJson.read(NamedBytes.read(output));
            return String.format(
                    Locale.ROOT,
                    "| %s | %,d | %,.0f | %.1f%% | %.1f%% | %,.0f | %.1f | %d |",
                    Objects.requireNonNull(plan.origin()).network(),
                    plan.lightpaths().size(),
                    plan.power().totalW(),
                    Objects.requireNonNull(plan.saving()).percent(),
                    100
                            * (plan.power().totalW()
                                            / Objects.requireNonNull(plan.bounds())
                                                    .totalW()
                                    - 1),
                    plan.blockedGbps(),
                    seconds,
                    peakKb / 1024);
        } finally {
            Files.delete(output);
        }
    }

    private static long peakKb(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException justEnded) {
            return 0;
        }
    }
}
