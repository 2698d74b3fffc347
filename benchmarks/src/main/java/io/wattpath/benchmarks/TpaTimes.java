package io.wattpath.benchmarks;

import io.wattpath.formats.Examples;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaJob.Request;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaResult.Setting;
import io.wattpath.planner.tpa.TpaSolver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The convex stage alone, warm: a fresh job, and the same job pinned with all loads or one load a tenth lower. */
final class TpaTimes {
    private TpaTimes() {}

    /** @param files scenarios in JSON; none for {@code cost239-60} */
    static void run(List<String> files) throws IOException {
        List<Scenario> scenarios = TpaJobs.scenarios(files);
        System.out.println(
                "| Scenario | Strategy | Lightpaths | Above the no-neighbour bound | Programs, steps | Fresh (ms) | All loads changed (ms) | One changed (ms) |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (Scenario scenario : files.isEmpty() ? List.of(Examples.scenario("cost239-60")) : scenarios) {
            for (Strategy strategy : List.of(Strategy.SHORTEST, Strategy.ENERGY)) {
                measure(scenario, strategy);
            }
        }
    }

    private static void measure(Scenario scenario, Strategy strategy) {
        TpaJob job = TpaJobs.of(scenario, strategy);
        TpaResult result = TpaSolver.solve(job, Monitor.NONE);
        Map<String, Setting> settings =
                result.settings().stream().collect(Collectors.toMap(Setting::id, setting -> setting));
        Map<Request, Setting> lit = new LinkedHashMap<>();
        job.lightpaths().forEach(request -> lit.compute(request, (key, none) -> settings.get(key.id())));
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %.2f%% | %d, %d | %.0f | %.0f | %.0f |%n",
                scenario.name(),
                strategy.name().toLowerCase(Locale.ROOT),
                lit.size(),
                100 * aboveBound(Physics.of(scenario), lit),
                result.work().programs(),
                result.work().newtonSteps(),
                ms(job),
                ms(pinned(job, lit, lit.size())),
                ms(pinned(job, lit, 1)));
    }

    private static double ms(TpaJob job) {
        return Timing.warmMs(() -> TpaSolver.solve(job, Monitor.NONE));
    }

    private static double aboveBound(Physics physics, Map<Request, Setting> lit) {
        Transponder transponder = physics.transponder();
        double watts = lit.values().stream()
                .mapToDouble(setting -> transponder
                        .signal(transponder.mode(setting.mode()).orElseThrow(), setting.subcarriers())
                        .watts())
                .sum();
        double boundW = lit.keySet().stream()
                .mapToDouble(request -> physics.topology()
                        .route(request.route(), request.links())
                        .flatMap(route -> physics.cheapestAlone(route, request.gbps()))
                        .orElseThrow()
                        .watts())
                .sum();
        return watts / boundW - 1;
    }

    private static TpaJob pinned(TpaJob job, Map<Request, Setting> lit, int changed) {
        List<Request> requests = new ArrayList<>();
        lit.forEach((old, now) -> requests.add(new Request(
                old.id(),
                old.route(),
                old.links(),
                old.gbps() * (requests.size() < changed ? 0.9 : 1),
                old.twin(),
                now.mode(),
                now.centerThz(),
                true,
                now)));
        return job.part(job.links(), requests);
    }
}
