package io.wattpath.benchmarks;

import io.wattpath.formats.Examples;
import io.wattpath.formats.Profiles;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaSolver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the convex stage gains on real lines over the best single launch power. */
final class LaunchGain {
    private static final int LOWEST_DBM = -3;
    private static final int HIGHEST_DBM = 3;

    private LaunchGain() {}

    /** @param files scenarios in JSON, with a line on every link; none for COST239 under the operator's profile */
    static void run(List<String> files) throws IOException {
        System.out.println(
                "| Scenario | Full load | Convex W | Flat W | Worst margin of the same lightpaths: convex, flat | Median: convex, flat |");
        System.out.println("|---|---|---|---|---|---|");
        List<Scenario> shipped = Stream.of("cost239-18", "cost239-60")
                .map(name -> Profiles.apply("operator", Examples.scenario(name)).value())
                .toList();
        for (Scenario scenario : files.isEmpty() ? shipped : TpaJobs.scenarios(files)) {
            measure(scenario);
            if (scenario.parameters().fullLoad() != null) {
                measure(scenario.withParameter("fullLoad", null));
            }
        }
    }

    private static void measure(Scenario scenario) {
        TpaJob job = TpaJobs.of(scenario, Strategy.ENERGY);
        Physics physics = Physics.of(scenario);
        TpaResult convex = TpaSolver.solve(job, Monitor.NONE);
        double[] convexDb = marginsDb(physics, job, convex.settings());
        Map<String, String> modes =
                convex.settings().stream().collect(Collectors.toMap(TpaResult.Setting::id, TpaResult.Setting::mode));
        double[] flatDb = IntStream.rangeClosed(-40, 40)
                .mapToObj(tenths -> job.lightpaths().stream()
                        .filter(request -> modes.containsKey(request.id()))
                        .map(request -> new TpaResult.Setting(
                                request.id(),
                                modeInPlace(physics, request, modes),
                                0,
                                request.centerThz(),
                                tenths / 10.0))
                        .toList())
                .map(settings -> marginsDb(physics, job, settings))
                .max(Comparator.comparingDouble(margins -> margins[0]))
                .orElseThrow();
        Plan flat = IntStream.rangeClosed(LOWEST_DBM, HIGHEST_DBM)
                .mapToObj(dbm -> plan(launchingAt(scenario, dbm)))
                .min(Comparator.comparingDouble(Plan::blockedGbps)
                        .thenComparingDouble(plan -> plan.power().totalW()))
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %s | %s | %s | %.2f, %.2f dB | %.2f, %.2f dB |%n",
                scenario.name(),
                scenario.parameters().fullLoad() == null ? "no" : "yes",
                RuleCosts.watts(plan(scenario)),
                RuleCosts.watts(flat),
                convexDb[0],
                flatDb[0],
                convexDb[convexDb.length / 2],
                flatDb[flatDb.length / 2]);
    }

    /** The convex stage's mode, unless it is too wide for where RGO put the lightpath. */
    private static String modeInPlace(Physics physics, TpaJob.Request request, Map<String, String> modes) {
        String chosen = Objects.requireNonNull(modes.get(request.id()));
        return signal(physics, chosen, request).slotGhz()
                        <= signal(physics, request.mode(), request).slotGhz()
                ? chosen
                : request.mode();
    }

    private static Signal signal(Physics physics, String mode, TpaJob.Request request) {
        return physics.transponder().narrowest(physics.transponder().mode(mode).orElseThrow(), request.gbps());
    }

    private static Plan plan(Scenario scenario) {
        return new Planner().plan(scenario, PlanOptions.defaults());
    }

    /** On lines {@code spanKm} sets nothing but the fixed density. A long span raises that, so the cap sets every power. */
    private static Scenario launchingAt(Scenario scenario, int dbm) {
        return scenario.withParameter("fixedLaunch", true)
                .withParameter("spanKm", 200)
                .withParameter("maxLaunchDbm", dbm);
    }

    /** From the least up; endlessly negative if an amplifier is past its cap. */
    private static double[] marginsDb(Physics physics, TpaJob job, List<TpaResult.Setting> settings) {
        Map<String, TpaJob.Request> requests =
                job.lightpaths().stream().collect(Collectors.toMap(TpaJob.Request::id, request -> request));
        List<ResolvedLightpath> lightpaths = new ArrayList<>();
        for (TpaResult.Setting setting : settings) {
            TpaJob.Request request = Objects.requireNonNull(requests.get(setting.id()));
            lightpaths.add(ResolvedLightpath.of(
                    physics,
                    setting.id(),
                    physics.topology().route(request.route(), request.links()).orElseThrow(),
                    request.gbps(),
                    signal(physics, setting.mode(), request),
                    setting.centerThz(),
                    setting.launchDbm()));
        }
        LitNetwork network = new LitNetwork(physics, lightpaths);
        boolean saturated = lightpaths.stream()
                .flatMapToInt(lightpath -> IntStream.of(lightpath.route()))
                .distinct()
                .anyMatch(fibre -> network.load(fibre).overdriveDb() > 1e-3);
        return saturated
                ? new double[] {Double.NEGATIVE_INFINITY}
                : lightpaths.stream().mapToDouble(network::marginDb).sorted().toArray();
    }
}
