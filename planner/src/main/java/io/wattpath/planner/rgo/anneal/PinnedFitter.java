package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.PinnedLightpaths;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.TransponderBanks;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Fills a route's pinned lightpaths first, which costs nothing, and leaves the rest of its load to another fitter. */
final class PinnedFitter implements Fitter {
    private final Fitter rest;
    private final Transponder transponder;
    private final Map<Route, Pinned> byRoute = new LinkedHashMap<>();

    /** The pinned lightpaths of one route. One virtual link has them at a time. */
    private static final class Pinned {
        final List<PlannedLightpath> lightpaths = new ArrayList<>();
        double gbps;
        double backGbps;
        boolean taken;
    }

    PinnedFitter(RoutingProblem problem, Sizing sizing, Fitter rest) {
        this.rest = rest;
        transponder = problem.physics().transponder();
        for (PlannedLightpath lightpath : PinnedLightpaths.of(problem)) {
            Pinned pinned = byRoute.computeIfAbsent(sizing.route(lightpath.fibres()), route -> new Pinned());
            pinned.lightpaths.add(lightpath);
            pinned.gbps += PinnedLightpaths.capacityGbps(transponder, lightpath, false);
            pinned.backGbps += PinnedLightpaths.capacityGbps(transponder, lightpath, true);
        }
    }

    /** Tells {@code offer} of each route with pinned lightpaths, and what they carry in their better direction. */
    void offer(BiConsumer<Route, Double> offer) {
        byRoute.forEach((route, pinned) -> offer.accept(route, Math.max(pinned.gbps, pinned.backGbps)));
    }

    /** A fit of the other lightpaths of a route, together with its pinned ones if it has any. */
    Fit with(Route route, Fit others) {
        Pinned pinned = byRoute.get(route);
        return pinned == null
                ? others
                : new Fit(
                        others.count() + 1,
                        others.costW(),
                        others.risky(),
                        others.slotGhz(),
                        others.fullGbps() + Math.max(pinned.gbps, pinned.backGbps),
                        others.split(),
                        others.slots(),
                        others);
    }

    @Override
    public @Nullable Fit fit(Route route, double gbps, double backGbps) {
        Pinned pinned = byRoute.get(route);
        if (pinned == null || pinned.taken) {
            return rest.fit(route, gbps, backGbps);
        }
        double left = Math.max(0, gbps - pinned.gbps);
        double leftBack = Math.max(0, backGbps - pinned.backGbps);
        Fit others = Math.max(left, leftBack) <= Transponder.SLACK_GBPS ? Fit.NONE : rest.fit(route, left, leftBack);
        return others == null ? null : with(route, others);
    }

    @Override
    public double take(Route route, Fit fit, int sign) {
        Fit others = fit.besidePinned();
        if (others == null) {
            return rest.take(route, fit, sign);
        }
        Objects.requireNonNull(byRoute.get(route)).taken = sign > 0;
        return others.count() == 0 ? 0 : rest.take(route, others, sign);
    }

    @Override
    public double tollW(int section, double slotGhz) {
        return rest.tollW(section, slotGhz);
    }

    @Override
    public double freeGhz(int section) {
        return rest.freeGhz(section);
    }

    @Override
    public TransponderBanks banks() {
        return rest.banks();
    }

    @Override
    public @Nullable SpectrumOccupancy spectrum() {
        return rest.spectrum();
    }

    @Override
    public List<PlannedLightpath> lightpaths(Route route, Fit fit, double gbps, double backGbps) {
        Fit others = fit.besidePinned();
        if (others == null) {
            return fit.count() == 0 ? List.of() : rest.lightpaths(route, fit, gbps, backGbps);
        }
        Pinned pinned = Objects.requireNonNull(byRoute.get(route));
        List<PlannedLightpath> added = others.count() == 0
                ? List.of()
                : rest.lightpaths(
                        route, others, Math.max(0, gbps - pinned.gbps), Math.max(0, backGbps - pinned.backGbps));
        List<PlannedLightpath> all = PinnedLightpaths.filled(
                transponder,
                pinned.lightpaths,
                gbps - added.stream().mapToDouble(each -> each.gbps(false)).sum(),
                backGbps - added.stream().mapToDouble(each -> each.gbps(true)).sum());
        all.addAll(added);
        return all;
    }
}
