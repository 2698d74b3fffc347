package io.wattpath.planner.check;

import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.PinnedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Lightpath;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A plan holds every pinned lightpath unchanged, except one whose link is down. Internal. */
public final class PinnedRules {
    private PinnedRules() {}

    /**
     * The pinned lightpaths that are in service, with no load.
     *
     * @throws InvalidInputException if they break a rule by themselves, so that no plan could hold them
     */
    public static List<ResolvedLightpath> require(Scenario scenario, Physics physics) {
        if (scenario.pinned().isEmpty()) {
            return List.of();
        }
        Faults faults = new Faults();
        LitNetwork pinned = inService(scenario, physics, faults);
        new LightpathRules(pinned, faults).check();
        if (!faults.messages().isEmpty()) {
            throw new InvalidInputException(faults.messages().stream()
                    .map(fault -> new InvalidInputException.Problem("pinned", fault))
                    .toList());
        }
        return pinned.lightpaths();
    }

    /** The pinned lightpaths that are in service and can be read, whatever rules they break. */
    public static List<ResolvedLightpath> readable(Scenario scenario, Physics physics) {
        return inService(scenario, physics, new Faults()).lightpaths();
    }

    static void check(Scenario scenario, LitNetwork network, Faults faults) {
        if (scenario.pinned().isEmpty()) {
            return;
        }
        for (ResolvedLightpath pinned :
                inService(scenario, network.physics(), faults).lightpaths()) {
            if (!network.has(pinned.id())) {
                faults.lightpath(pinned.id(), "is pinned, but the plan does not have it");
            } else if (!same(pinned, network.get(pinned.id()))) {
                faults.lightpath(
                        pinned.id(), "is pinned, but the plan changes its route, mode, width, centre or power");
            }
        }
    }

    private static boolean same(ResolvedLightpath pinned, ResolvedLightpath lit) {
        return Arrays.equals(pinned.route(), lit.route())
                && pinned.signal().equals(lit.signal())
                && Math.abs(pinned.centerThz() - lit.centerThz()) * 1e3 <= Tolerance.GHZ
                && Math.abs(pinned.launchDbm() - lit.launchDbm()) <= Tolerance.DB;
    }

    private static LitNetwork inService(Scenario scenario, Physics physics, Faults faults) {
        Set<String> down =
                scenario.links().stream().filter(Link::down).map(Link::id).collect(Collectors.toSet());
        return LitNetwork.of(
                physics,
                scenario.pinned().stream()
                        .filter(pinned -> Collections.disjoint(pinned.links(), down))
                        .map(PinnedRules::unloaded)
                        .toList(),
                faults::add);
    }

    private static Lightpath unloaded(PinnedLightpath pinned) {
        return new Lightpath(
                pinned.id(),
                pinned.route(),
                pinned.links(),
                0,
                pinned.mode(),
                pinned.modulation(),
                pinned.codeRate(),
                pinned.subcarriers(),
                pinned.centerThz(),
                pinned.launchDbm(),
                0,
                null);
    }
}
