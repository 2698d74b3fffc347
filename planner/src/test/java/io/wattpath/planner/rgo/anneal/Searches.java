package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.SplittableRandom;

/** What tests in other packages may ask of the energy search. */
public final class Searches {
    private Searches() {}

    /** Whether a chain screens its moves from the first epoch on. */
    public static boolean screensMoves(Scenario scenario) {
        RoutingProblem problem = new RoutingProblem(scenario);
        Population population =
                new Population(new SearchNetwork(problem, new ModeTable(problem), false), 1, 1, 1, Monitor.NONE);
        return population.restore(population.best(), population.sizing(), 1, new SplittableRandom(1)).state.screened;
    }
}
