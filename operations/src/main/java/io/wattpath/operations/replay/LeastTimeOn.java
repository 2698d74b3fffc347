package io.wattpath.operations.replay;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.PinnedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Re-plans so that a lightpath stays lit for {@code leastOnSeconds} once it is set up, and a module is not cycled for a
 * few minutes' saving. Time is that of the traffic's measurement, so a replay and a live network behave alike.
 */
public final class LeastTimeOn {
    private LeastTimeOn() {}

    /** A plan, and for each of its lightpaths that may not go yet, the time from which it may. */
    public record Held(Plan plan, Map<String, Instant> keptUntil) {}

    /**
     * Where the best plan would drop a lightpath too soon, it plans again with those that may not go pinned. Carrying
     * traffic comes first: if that blocks more, the best plan stands.
     *
     * @param planner re-plans a scenario from {@code lit}'s plan
     */
    public static Held replan(Scenario scenario, Held lit, Instant now, Function<Scenario, Plan> planner) {
        Instant until = now.plusMillis(Math.round(scenario.parameters().leastOnSeconds() * 1e3));
        Map<String, Instant> keptUntil = new TreeMap<>(lit.keptUntil());
        // A time further off than the least time on was set by a clock that has since been put back.
        keptUntil.values().removeIf(time -> !time.isAfter(now) || time.isAfter(until));
        Set<String> before = ids(lit.plan());
        keptUntil.keySet().retainAll(before);

        Plan plan = planner.apply(scenario);
        if (!ids(plan).containsAll(keptUntil.keySet())) {
            plan = keeping(keptUntil.keySet(), scenario, lit.plan(), plan, planner);
        }
        Set<String> after = ids(plan);
        keptUntil.keySet().retainAll(after);
        if (until.isAfter(now)) {
            after.stream().filter(id -> !before.contains(id)).forEach(id -> keptUntil.put(id, until));
        }
        return new Held(plan, keptUntil);
    }

    private static Plan keeping(
            Set<String> ids, Scenario scenario, Plan lit, Plan best, Function<Scenario, Plan> planner) {
        List<PinnedLightpath> pinned = new ArrayList<>(scenario.pinned());
        lit.lightpaths().stream()
                .filter(path -> ids.contains(path.id()))
                .filter(path ->
                        scenario.pinned().stream().noneMatch(own -> own.id().equals(path.id())))
                .forEach(path -> pinned.add(pin(path)));
        try {
            Plan kept = planner.apply(scenario.withPinned(pinned));
            if (kept.blockedGbps() > best.blockedGbps() + 1e-6
                    || kept.unprotectedGbps() > best.unprotectedGbps() + 1e-6) {
                return best;
            }
            // A bound that counts the pins would not hold for the scenario itself.
            return kept.withAppraisal(
                    Objects.requireNonNull(kept.origin()),
                    Objects.requireNonNull(kept.saving()),
                    Objects.requireNonNull(best.bounds()));
        } catch (InvalidInputException brokenByNewRulesOrLinks) {
            return best;
        }
    }

    private static PinnedLightpath pin(Lightpath path) {
        return new PinnedLightpath(
                path.id(),
                path.route(),
                path.links(),
                path.mode(),
                path.modulation(),
                path.codeRate(),
                path.subcarriers(),
                path.centerThz(),
                path.launchDbm());
    }

    private static Set<String> ids(Plan plan) {
        return plan.lightpaths().stream().map(Lightpath::id).collect(Collectors.toSet());
    }
}
