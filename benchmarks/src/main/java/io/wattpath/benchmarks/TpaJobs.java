package io.wattpath.benchmarks;

import io.wattpath.formats.Examples;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Real jobs for the convex stage, as the planner hands them over. */
final class TpaJobs {
    private TpaJobs() {}

    static List<Scenario> scenarios(List<String> files) throws IOException {
        List<Scenario> scenarios = new ArrayList<>();
        for (String file : files) {
            scenarios.add(ScenarioJson.read(NamedBytes.read(Path.of(file))));
        }
        return scenarios;
    }

    /** The last job of the plan itself, as opposed to those of its baseline. */
    static TpaJob of(Scenario scenario, Strategy strategy) {
        List<TpaJob> seen = new ArrayList<>();
        new Planner((jobs, monitor) -> {
                    jobs.stream().filter(TpaJob::maximiseMargin).forEach(seen::add);
                    return jobs.stream()
                            .map(job -> TpaSolver.solve(job, monitor))
                            .toList();
                })
                .plan(scenario, PlanOptions.defaults().withStrategy(strategy));
        return seen.get(seen.size() - 1);
    }

    /**
     * About so many lightpaths on COST239's shortest paths. The band grows with the traffic, and a margin of 2 dB makes
     * neighbours matter to most modes.
     */
    static TpaJob onCost239(int lightpaths) {
        Scenario base = Examples.scenario("cost239-60").withParameter("marginDb", 2);
        if (lightpaths > 222) {
            double scale = (lightpaths - 60) / 150.0;
            return of(
                    base.scaledTo(scale * base.totalGbps()).withParameter("bandGhz", scale * 2000), Strategy.SHORTEST);
        }
        return of(
                base.withDemands(base.demands().subList(0, base.demands().size() * lightpaths / 220)),
                Strategy.SHORTEST);
    }
}
