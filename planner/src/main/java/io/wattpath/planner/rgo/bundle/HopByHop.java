package io.wattpath.planner.rgo.bundle;

import io.wattpath.planner.physics.PowerMeter;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.rgo.PinnedLightpaths;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.routing.RoutingProblem;

/**
 * The backbone that operators build: a bundle on every link, under IGP routing, each sized for its worst cut if the
 * traffic is under {@code reroute}. It is priced with no neighbours, which can only understate its watts.
 *
 * @param unservedGbps what its bundles lack with every link up
 */
public record HopByHop(Power power, double unservedGbps) {
    public static HopByHop of(RoutingProblem problem, ModeTable table) {
        Inventory inventory = new Inventory(
                problem, Sizing.alone(table), BundleDesigner.outages(problem), new Inventory.Charges(0, section -> 0));
        PinnedLightpaths.of(problem)
                .forEach(pinned -> inventory.addPinned(pinned.fibres(), BundleDesigner.member(problem, pinned, true)));
        Bundles bundles = new Bundles(inventory);
        IgpLayer routers = new IgpLayer(bundles, OfferedTraffic.underIgp(problem));
        routers.lightEveryLink();
        double unservedGbps = routers.score().blockedGbps();
        PowerMeter meter = problem.physics().meter();
        Transponder transponder = problem.physics().transponder();
        for (PlannedLightpath each : BundleDesigner.lightpaths(problem, bundles)) {
            Signal signal = each.narrowest(transponder);
            meter.light(signal, each.fibres());
            if (inventory.duplex) {
                meter.light(signal, each.fibres(true));
            }
        }
        meter.transit(routers.transitGbps());
        return new HopByHop(meter.power(), unservedGbps);
    }
}
