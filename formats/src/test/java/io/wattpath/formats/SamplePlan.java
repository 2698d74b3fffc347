package io.wattpath.formats;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Bounds;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Saving;
import io.wattpath.planner.plan.Statistics;
import java.util.List;
import java.util.stream.Stream;

/** A plan with every part filled in, on nodes with awkward names. Its figures are made up. */
final class SamplePlan {
    static final String FORMULA = "=1+1";
    static final String PATH = "../Köln";

    static final Scenario SCENARIO = new Scenario(
            "awkward",
            Stream.of(FORMULA, PATH, "koln", "CON", "東京").map(Node::of).toList(),
            List.of(Link.of("l", FORMULA, PATH, 100), Link.of("m", PATH, "koln", 50)),
            List.of(Demand.of("d", FORMULA, PATH, 400)),
            Parameters.DEFAULTS.with("flexGrid", true));

    static final Plan PLAN = with(
            lightpath("lp-1", List.of(FORMULA, PATH), "l", 193.15, -1.254),
            lightpath("lp-2", List.of(PATH, FORMULA), "l", 193.15, 0.1 + 0.2),
            lightpath("lp-3", List.of(PATH, "koln"), "m", 193.15, -0.001));

    private SamplePlan() {}

    static Lightpath lightpath(String id, List<String> route, String link, double centerThz, double launchDbm) {
        return new Lightpath(
                id,
                route,
                List.of(link),
                300,
                null,
                6,
                "8/9",
                352,
                centerThz,
                launchDbm,
                24.1,
                new Lightpath.Details(100, 28.16, 50, 300.4, 55, 24, 5.2, 8, 4));
    }

    static Plan with(Lightpath... lightpaths) {
        Power power = Power.of(165, 0, 60);
        return new Plan(
                7L,
                new Plan.Origin("awkward", "energy", "normal", Long.MAX_VALUE, 3),
                SCENARIO.parameters(),
                power,
                new Saving(Power.of(165, 0, 85), Power.of(0, 0, 25), 10, 0, false),
                new Bounds(200, 160.0),
                new Statistics(300, 100, 0, 3, 4, 0.75, 0, 5.2, 1, 1),
                List.of(lightpaths),
                List.of(
                        new Flow("d", 200, List.of("lp-1"), List.of()),
                        new Flow("d", 100, List.of("lp-1"), List.of("lp-2"))),
                List.of(new Blocked("d", 100, "link l is full, \"sorry\"", Blocked.Cause.NO_SPECTRUM, "l", null)),
                List.of(new FibreUse("l", FORMULA, PATH, FibreUse.State.LIT, 1, 300, 0.025, 24)),
                new Change(
                        1, 0, 0, 0, 0, 0, 0, 55, List.of(new Change.Step(Change.Action.SET_UP, "lp-1", "new", false))));
    }
}
