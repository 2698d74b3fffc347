package io.wattpath.benchmarks;

import io.wattpath.formats.Examples;
import io.wattpath.formats.Profiles;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What each operator rule costs in watts on COST239 at 60 Tb/s, beside shortest paths under the same rule. */
final class RuleCosts {
    private RuleCosts() {}

    static void print() {
        Scenario base = Examples.scenario("cost239-60");
        Scenario protectedTenth = Examples.scenario("cost239-protected");
        Map<String, Scenario> cases = new LinkedHashMap<>();
        cases.put("none", base);
        for (String setting : List.of(
                "flexGrid=true",
                "duplex=true",
                "marginDb=2",
                "maxStretch=1.5",
                "surviveCuts=true",
                "transpondersPerNode=36",
                "maxLaunchDbm=-3",
                "fixedLaunch=true",
                "transmitterSnrDb=30",
                "roadmSnrDb=35")) {
            cases.put(
                    "`" + setting + "`",
                    base.withParameter(setting.replaceFirst("=.*", ""), setting.replaceFirst(".*=", "")));
        }
        cases.put(
                "`maxDelayMs` 8 on every demand",
                base.withDemands(base.demands().stream()
                        .map(demand -> demand.withMaxDelayMs(8.0))
                        .toList()));
        cases.put(
                "`alwaysOn` on every link",
                base.withLinks(base.links().stream()
                        .map(link -> link.withAlwaysOn(true))
                        .toList()));
        cases.put(
                "400 GHz `reserved` on every link",
                base.withLinks(base.links().stream()
                        .map(link -> link.withReserved(List.of(new FrequencyRange(193.35, 193.75))))
                        .toList()));
        cases.put(
                "`lossDbPerKm` 0.25 on every link",
                base.withLinks(base.links().stream()
                        .map(link -> link.withSpans(List.of(), 0.25))
                        .toList()));
        cases.put("1+1 on every tenth demand", protectedTenth);
        cases.put(
                "`catalogue` of the example, `bandGhz=4800`",
                base.withParameter("catalogue", Profiles.parameters("operator").catalogue())
                        .withParameter("bandGhz", 4800));
        cases.put("`--profile operator`", Profiles.apply("operator", base).value());
        cases.put(
                "`--profile operator`, 1+1 on every tenth demand",
                Profiles.apply("operator", protectedTenth).value());
        System.out.println("| Rule | `energy` W | `shortest` W |\n|---|---|---|");
        cases.forEach((rule, scenario) -> System.out.println("| " + rule + " | " + watts(scenario, Strategy.ENERGY)
                + " | " + watts(scenario, Strategy.SHORTEST) + " |"));
    }

    private static String watts(Scenario scenario, Strategy strategy) {
        return watts(new Planner().plan(scenario, PlanOptions.defaults().withStrategy(strategy)));
    }

    static String watts(Plan plan) {
        return String.format(Locale.ROOT, "%,.0f", plan.power().totalW())
                + (plan.blocked().isEmpty()
                        ? ""
                        : String.format(Locale.ROOT, " (%,.0f Gb/s blocked)", plan.blockedGbps()));
    }
}
