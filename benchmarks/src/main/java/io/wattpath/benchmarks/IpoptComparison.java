package io.wattpath.benchmarks;

import io.wattpath.planner.convex.InteriorPoint;
import io.wattpath.planner.convex.Solution;
import io.wattpath.planner.convex.Termination;
import io.wattpath.planner.tpa.RelaxedProgram;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The convex solver beside IPOPT, on the same relaxed programs from the same start. It fails if they disagree. */
final class IpoptComparison {
    private static final String DRIVER = "benchmarks/target/ipopt-driver";
    private static final String PROGRAM = "benchmarks/target/program.txt";
    private static final double AGREEMENT = 1e-4;

    /** No looser in complementarity or feasibility than IPOPT at the driver's {@code tol} of 1e-4. */
    private static final Termination TOLERANCE = new Termination(1e-5, 1e-6, 100);

    private record Run(boolean solved, double objective, int iterations, double ms, double callbackMs) {}

    private IpoptComparison() {}

    static void run() throws IOException, InterruptedException {
        execute(
                "sh",
                "-c",
                "cc -O2 benchmarks/src/main/c/ipopt-driver.c -o " + DRIVER
                        + " $(pkg-config --cflags ipopt) -lipopt -lm");
        System.out.println(
                "| Lightpaths | Variables | Objective (W) | Relative difference | Ours: steps, ms | IPOPT: steps, ms | Of which callbacks (ms) | Speed ratio |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (int lightpaths : new int[] {50, 220, 1000}) {
            compare(new RelaxedProgram(TpaJobs.onCost239(lightpaths)));
        }
    }

    private static void compare(RelaxedProgram relaxed) throws IOException, InterruptedException {

        double ms = Timing.warmMs(() -> solve(relaxed));
        Solution ours = solve(relaxed);
        relaxed.file().write(Path.of(PROGRAM));
        Run ipopt = fastestIpopt();
        double difference = Math.abs(ours.objective() / ipopt.objective - 1);
        System.out.printf(
                Locale.ROOT,
                "| %d | %d | %.3f | %.0e | %d, %.1f | %d, %.1f | %.1f | %.1f |%n",
                relaxed.lightpaths(),
                ours.point().length,
                ours.objective(),
                difference,
                ours.steps(),
                ms,
                ipopt.iterations,
                ipopt.ms,
                ipopt.callbackMs,
                ipopt.ms / ms);
        if (ours.status() != Solution.Status.SOLVED || difference > AGREEMENT) {
            throw new IllegalStateException(
                    "ours ended " + ours.status() + " at " + ours.objective() + ", IPOPT at " + ipopt.objective);
        }
    }

    private static Solution solve(RelaxedProgram relaxed) {
        return new InteriorPoint(relaxed.program(), 0.1, TOLERANCE).solve(() -> false);
    }

    /** The best of two runs with each of IPOPT's barrier strategies. */
    private static Run fastestIpopt() throws IOException, InterruptedException {
        List<Run> runs = new ArrayList<>();
        for (String strategy : List.of("monotone", "adaptive", "monotone", "adaptive")) {
            double[] figures = Arrays.stream(
                            execute(DRIVER, PROGRAM, strategy).strip().split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            runs.add(new Run(figures[0] == 0, figures[1], (int) figures[2], 1e3 * figures[3], 1e3 * figures[4]));
        }
        return runs.stream()
                .filter(Run::solved)
                .min(Comparator.comparingDouble(Run::ms))
                .orElseThrow(() -> new IllegalStateException("IPOPT did not converge: " + runs));
    }

    private static String execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command)
                    + " failed; it needs cc, pkg-config and IPOPT (Debian: coinor-libipopt-dev)");
        }
        return output;
    }
}
