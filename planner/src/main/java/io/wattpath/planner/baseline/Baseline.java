package io.wattpath.planner.baseline;

import io.wattpath.planner.design.Bundle;
import io.wattpath.planner.design.Channel;
import io.wattpath.planner.design.Crowding;
import io.wattpath.planner.design.Design;
import io.wattpath.planner.design.Packer;
import io.wattpath.planner.design.Proposer;
import io.wattpath.planner.design.Ride;
import io.wattpath.planner.design.TransponderBanks;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.routing.Need;
import io.wattpath.planner.routing.Problem;
import io.wattpath.planner.sizing.Caution;
import io.wattpath.planner.sizing.ModeTable;
import io.wattpath.planner.sizing.Regeneration;
import io.wattpath.planner.sizing.Route;
import io.wattpath.planner.sizing.Sizing;
import io.wattpath.planner.sizing.Split;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Routes every demand on its shortest path, fills whole transponders first, and regenerates where it must. The
 * paper's variant also grooms, and orders by rate × length instead of by first fit.
 */
public final class Baseline implements Proposer {
    /** Multiples of the crowding to allow for, one for each round in which the convex stage has refused lightpaths. */
    private static final double[] CAUTIONS = {0.7, 1.1, 1.8};

    private final Problem problem;
    private final ModeTable table;
    private final Function<Sizing, List<Ride<Route>>> routing;
    private final Function<Packer, Set<Channel>> ordering;
    private int round;

    private Baseline(
            Problem problem,
            ModeTable table,
            Function<Sizing, List<Ride<Route>>> routing,
            Function<Packer, Set<Channel>> ordering) {
        this.problem = problem;
        this.table = table;
        this.routing = routing;
        this.ordering = ordering;
    }

    public static Baseline shortest(Problem problem, ModeTable table) {
        return new Baseline(problem, table, sizing -> direct(problem, sizing), Packer::firstFit);
    }

    public static Baseline paper(Problem problem, ModeTable table) {
        return new Baseline(
                problem,
                table,
                sizing -> new PaperGrooming(problem.topology(), sizing).groom(direct(problem, sizing)),
                Packer::byRateTimesLength);
    }

    /** Lights a grooming that is given as chains of node pairs, each on its shortest path. */
    public static Baseline groomed(Problem problem, ModeTable table, List<Ride<List<Integer>>> rides) {
        return new Baseline(
                problem,
                table,
                sizing -> rides.stream()
                        .map(ride -> new Ride<>(
                                ride.need(),
                                ride.gbps(),
                                ride.working().stream()
                                        .flatMap(ends -> legs(
                                                problem,
                                                sizing,
                                                problem.shortest(ends.get(0), ends.get(1))
                                                        .orElseThrow(),
                                                ride.need())
                                                .stream())
                                        .toList(),
                                List.<Route>of()))
                        .toList(),
                Packer::firstFit);
    }

    /** Every routable demand, priced with no neighbours and not yet placed in the spectrum. */
    public Design ideal() {
        return routed(Sizing.alone(table));
    }

    @Override
    public Design first() {
        double[] crowding = new Crowding(problem.physics(), ideal().channels()).spread();
        Design design = placed(Sizing.of(table, crowding, Caution.exactly(CAUTIONS[round])));
        if (round == 0 && design.crowdedOutGbps() > 0) {
            Design narrower = placed(Sizing.alone(table));
            return narrower.crowdedOutGbps() == 0 ? narrower : design;
        }
        return design;
    }

    @Override
    public Optional<Design> next(Design lit) {
        return !lit.refusals().isEmpty() && ++round < CAUTIONS.length ? Optional.of(first()) : Optional.empty();
    }

    private Design placed(Sizing sizing) {
        Design design = routed(sizing);
        TransponderBanks.enforce(design);
        design.drop(ordering.apply(new Packer(design)));
        return design;
    }

    private Design routed(Sizing sizing) {
        return Design.ofBundles(problem, bundled(sizing, routing.apply(sizing)));
    }

    private static List<Ride<Route>> direct(Problem problem, Sizing sizing) {
        List<Ride<Route>> rides = new ArrayList<>();
        for (Need need : problem.needs()) {
            List<List<Route>> chains = problem.ownRoutes(need).stream()
                    .map(route -> legs(problem, sizing, route, need))
                    .toList();
            if (!chains.isEmpty() && !chains.contains(List.of())) {
                rides.add(new Ride<>(need, need.gbps(), chains.get(0), chains.size() > 1 ? chains.get(1) : List.of()));
            }
        }
        return rides;
    }

    private static List<Route> legs(Problem problem, Sizing sizing, int[] fibres, Need need) {
        Route whole = sizing.route(fibres);
        double gbps = Math.min(need.gbps(), problem.physics().transponder().capacityGbps());
        Split split = sizing.split(whole, gbps, 0);
        return split != null && split.riskW() == 0 ? List.of(whole) : Regeneration.legs(sizing, fibres, gbps);
    }

    /** Traffic on the same route shares transponders, and under duplex so does that on the way back. */
    private List<Ride<Bundle>> bundled(Sizing sizing, List<Ride<Route>> rides) {
        boolean duplex = problem.parameters().duplex();
        UnaryOperator<Route> forward =
                leg -> duplex && leg.from() > leg.to() ? sizing.route(Topology.reversed(leg.fibres())) : leg;
        Map<Route, double[]> loads = new HashMap<>();
        for (Ride<Route> ride : rides) {
            ride.legs()
                    .forEach(leg -> loads.computeIfAbsent(forward.apply(leg), route -> new double[2])[
                                    duplex && leg.from() > leg.to() ? 1 : 0] +=
                            ride.gbps());
        }
        Map<Route, Bundle> bundles = new HashMap<>();
        loads.forEach((route, gbps) -> bundles.put(route, filled(sizing, route, gbps[0], gbps[1])));
        return rides.stream()
                .map(ride -> ride.map(leg -> Objects.requireNonNull(bundles.get(forward.apply(leg)))))
                .toList();
    }

    private static Bundle filled(Sizing sizing, Route route, double gbps, double backGbps) {
        double fullGbps = sizing.fullGbps(route);
        int count = Math.max(1, (int) Math.ceil((Math.max(gbps, backGbps) - Transponder.SLACK_GBPS) / fullGbps));
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double share = Math.max(0, Math.min(fullGbps, gbps - i * fullGbps));
            double backShare = Math.max(0, Math.min(fullGbps, backGbps - i * fullGbps));
            channels.add(new Channel(
                    route.fibres(),
                    Objects.requireNonNull(sizing.mode(route, Math.max(share, backShare))),
                    share,
                    backShare));
        }
        return new Bundle(route.fibres(), channels);
    }
}
