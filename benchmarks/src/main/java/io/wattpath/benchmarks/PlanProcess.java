package io.wattpath.benchmarks;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** One whole {@code wattpath plan} process, JVM start included. Its peak memory is read from Linux's /proc. */
record PlanProcess(Plan plan, double seconds, double cpuSeconds, long peakMb) {
    private static final String LAUNCHER = Objects.requireNonNullElse(System.getenv("WATTPATH"), "./wattpath");

    /** The first run of the launcher may have to build, so it is not timed. */
    static void prepare() throws IOException, InterruptedException {
        new ProcessBuilder(LAUNCHER, "--version").inheritIO().start().waitFor();
    }

    /** Plans a scenario that is given as its file's content. */
    static PlanProcess run(byte[] scenario, List<String> options) throws IOException, InterruptedException {
        Path file = Files.createTempFile("wattpath-", ".json");
        try {
            return run(Files.write(file, scenario).toString(), options);
        } finally {
            Files.delete(file);
        }
    }

    static PlanProcess run(String network, List<String> options) throws IOException, InterruptedException {
        Path output = Files.createTempFile("wattpath-", ".json");
        try {
            List<String> command = new ArrayList<>(List.of(LAUNCHER, "plan", network, "-o", output.toString()));
            command.addAll(options);
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            long peakKb = 0;
            Duration cpu = Duration.ZERO;
            while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
                peakKb = Math.max(peakKb, peakKb(process));
                cpu = process.info().totalCpuDuration().orElse(cpu);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (Files.size(output) == 0) {
                throw new IOException("wattpath plan " + network + " ended with status " + process.exitValue());
            }
            return new PlanProcess(
                    PlanJson.read(NamedBytes.read(output)), seconds, cpu.toMillis() / 1e3, peakKb / 1024);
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
