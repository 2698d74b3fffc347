package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.LiveTraffic;
import io.wattpath.planner.rgo.TransponderBanks;
import io.wattpath.planner.rgo.routing.OwnRoutes;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds room for blocked traffic at any cost in watts, by ruin and recreate: each move lifts traffic that is in the way
 * of a blocked demand, and lays all of it again on the chains that spare most. The walk may pass through states that
 * block other traffic instead, and demands that stay blocked weigh ever more. It ends in the best state that it saw.
 */
final class Rescue {
    /** In lightpaths on a full section: the price of blocking a typical subflow, and the temperature. */
    private static final double BLOCKED = 6;

    private static final double TEMPERATURE = 0.15;

    /** Each lower rank counts for this share of the one above, and lost protection for this share of lost traffic. */
    private static final double LESSER = 0.03;

    /** Dropping live traffic costs this multiple more than blocking it: above its own rank, and below the next. */
    private static final double DROPPED = 5;

    /** After so many moves with no gain, the walk starts again from the best state. */
    private static final int PATIENCE = 600;

    /** Lit traffic is moved only to carry this share more of a transponder, or of all that is blocked. */
    private static final double WORTH_MOVING = 0.02;

    private final MoveContext context;
    private final SearchState state;
    private final RoutingProblem problem;
    private final SparingChains chains;
    private final GapFiller filler;
    private final LiveTraffic live;
    private final boolean lit;
    private final boolean limited;
    private final Monitor monitor;
    private final double[] weights;

    /** What each demand that has a route lacks. */
    private Map<RoutingRequest, Double> missing = new LinkedHashMap<>();

    private record Best(SearchState.Mark mark, List<Subflow> subflows, Map<RoutingRequest, Double> missing) {}

    /**
     * @param live the traffic that may give way only to a higher priority
     * @param lit whether the traffic is lit, so that moving it is a disturbance
     * @param wattsFirst whether cheap places are tried before those that spare most
     */
    Rescue(
            MoveContext context,
            DemandSplitter splitter,
            LiveTraffic live,
            boolean lit,
            boolean wattsFirst,
            Monitor monitor) {
        this.live = live;
        this.context = context;
        this.lit = lit;
        this.monitor = monitor;
        state = context.state;
        problem = state.network.problem;
        limited = TransponderBanks.limited(problem);
        chains = new SparingChains(state, context.random, wattsFirst);
        filler = new GapFiller(context, splitter, chains, wattsFirst);
        weights = new double[problem.requests().size()];
        Arrays.fill(weights, 1);
        StateFlows.blocked(state).forEach(subflow -> missing.merge(subflow.request, subflow.gbps, Double::sum));
        state.subflows.removeIf(subflow -> !subflow.carried());
    }

    /** Carries what fits beside the traffic as it lies, the most urgent first. Returns whether that is all. */
    boolean fillGaps(long work, boolean stopAtFirstMiss) {
        long start = state.work;
        long allowed = 8 * work + 20_000L * state.network.topology.nodeCount();
        double allGbps =
                missing.values().stream().mapToDouble(Double::doubleValue).sum();
        double triedGbps = 0;
        for (Map.Entry<RoutingRequest, Double> entry : missing.entrySet()) {
            monitor.throwIfCancelled();
            long spent = state.work - start;
            // The gaps only get fewer, so at such a pace the work would run out before all is carried.
            if (stopAtFirstMiss && spent > allowed / 16 && spent * allGbps > allowed * triedGbps) {
                break;
            }
            triedGbps += entry.getValue();
            if (spent < allowed) {
                entry.setValue(filler.carry(entry.getKey(), entry.getValue(), false, state.subflows));
                state.commit();
            }
            if (stopAtFirstMiss && entry.getValue() > 0) {
                break;
            }
        }
        missing.values().removeIf(gbps -> gbps == 0);
        return missing.isEmpty();
    }

    /** Fills the gaps, and then spends up to so much work on moving other traffic out of the way. Returns whether all is carried. */
    boolean run(long work) {
        fillGaps(work, false);
        long start = state.work;
        Best best = best();
        for (int idle = 0; !missing.isEmpty() && state.work - start < work; idle++) {
            monitor.throwIfCancelled();
            // A lit network is first searched for single moves that gain, as these disturb least.
            boolean direct = lit && state.work - start < work / 2;
            boolean taken = move();
            if (taken && carriesMoreThan(best.missing())) {
                best = best();
                idle = 0;
            } else if ((taken && direct) || idle == PATIENCE) {
                returnTo(best);
                best = best();
                idle = 0;
            }
        }
        returnTo(best);
        state.commit();
        return missing.isEmpty();
    }

    private Best best() {
        state.commit();
        return new Best(state.mark(), List.copyOf(state.subflows), missing);
    }

    private void returnTo(Best best) {
        state.rollBack(best.mark());
        state.subflows.clear();
        state.subflows.addAll(best.subflows());
        missing = best.missing();
    }

    private boolean carriesMoreThan(Map<RoutingRequest, Double> other) {
        double[] blockedGbps = tiersGbps(other);
        double[] gainGbps = tiersGbps(missing);
        Arrays.setAll(gainGbps, tier -> blockedGbps[tier] - gainGbps[tier]);
        double capacityGbps = problem.physics().transponder().capacityGbps();
        return IntStream.range(0, gainGbps.length)
                .filter(tier -> gainGbps[tier] < -Design.SLACK_GBPS
                        || gainGbps[tier]
                                > Math.max(
                                        lit ? WORTH_MOVING * Math.min(capacityGbps, blockedGbps[tier]) : 0,
                                        Math.min(Design.SLACK_GBPS, blockedGbps[tier] / 2)))
                .limit(1)
                .anyMatch(tier -> gainGbps[tier] > 0);
    }

    private double[] tiersGbps(Map<RoutingRequest, Double> lacking) {
        double[] blockedGbps = new double[weights.length];
        lacking.forEach((request, gbps) -> blockedGbps[request.index()] = gbps);
        return live.tiersGbps(blockedGbps);
    }

    private boolean move() {
        List<RoutingRequest> blocked = new ArrayList<>(missing.keySet());
        RoutingRequest first = context.any(blocked);
        RoutingRequest second = context.any(blocked);
        RoutingRequest target = first.rank() <= second.rank() ? first : second;
        weights[target.index()] += 0.02;
        SearchState.Mark mark = state.mark();
        double limit = chains.pressure() + TEMPERATURE * context.random.nextExponential();
        List<Subflow> lifted = ruin(target);
        Map<RoutingRequest, Double> toLay = new LinkedHashMap<>();
        for (RoutingRequest request : List.of(target, first, second)) {
            toLay.put(request, missing.getOrDefault(request, 0.0));
        }
        double unitGbps = problem.scenario().totalGbps() / (state.subflows.size() + missing.size());
        for (Subflow subflow : lifted) {
            toLay.merge(
                    subflow.request,
                    subflow.gbps
                            + (toLay.containsKey(subflow.request) ? 0 : missing.getOrDefault(subflow.request, 0.0)),
                    Double::sum);
            limit += subflow.unprotected() ? LESSER * price(subflow.request, subflow.gbps / unitGbps) : 0;
        }
        for (RoutingRequest request : toLay.keySet()) {
            limit += price(request, weighedGbps(request, missing.getOrDefault(request, 0.0)) / unitGbps);
        }
        Map<RoutingRequest, Double> left = new LinkedHashMap<>(missing);
        List<Subflow> laid = new ArrayList<>();
        double piecesShare = context.chance(0.6) ? 0 : context.random.nextDouble();
        List<RoutingRequest> order = order(toLay, target);
        int rank = -1;
        for (RoutingRequest request : order) {
            if (request.rank() != rank) {
                rank = request.rank();
                order.stream()
                        .filter(equal -> equal.rank() == request.rank())
                        .forEach(equal -> layLive(equal, toLay, laid));
            }
            double leftGbps =
                    filler.carry(request, toLay.getOrDefault(request, 0.0), context.chance(piecesShare), laid);
            left.compute(request, (key, was) -> leftGbps > 0 ? leftGbps : null);
            limit -= price(request, weighedGbps(request, leftGbps) / unitGbps);
        }
        for (Subflow subflow : laid) {
            limit -= subflow.unprotected() ? LESSER * price(subflow.request, subflow.gbps / unitGbps) : 0;
        }
        state.work += 50 + missing.size() + state.subflows.size() / 4;
        if (!left.isEmpty() && chains.pressure() > limit) {
            state.rollBack(mark);
            return false;
        }
        state.subflows.removeIf(subflow -> !subflow.carried());
        state.subflows.addAll(laid);
        missing = left;
        return true;
    }

    /** Lays the live part of what a demand lacks, and leaves the rest to lay. */
    private void layLive(RoutingRequest request, Map<RoutingRequest, Double> toLay, List<Subflow> laid) {
        double gbps = toLay.getOrDefault(request, 0.0);
        double liveGbps = live.droppedGbps(request, gbps);
        if (liveGbps > 0) {
            toLay.put(request, gbps - liveGbps + filler.carry(request, liveGbps, false, laid));
        }
    }

    private double weighedGbps(RoutingRequest request, double blockedGbps) {
        return blockedGbps + DROPPED * live.droppedGbps(request, blockedGbps);
    }

    private double price(RoutingRequest request, double subflows) {
        int urgentRank = problem.ranks() == 1
                ? 0
                : missing.keySet().stream().mapToInt(RoutingRequest::rank).min().orElse(0);
        return BLOCKED
                * subflows
                * weights[request.index()]
                * StrictMath.pow(LESSER, Math.max(-4, Math.min(4, request.rank() - urgentRank)));
    }

    private List<RoutingRequest> order(Map<RoutingRequest, Double> toLay, RoutingRequest target) {
        List<RoutingRequest> order = new ArrayList<>(toLay.keySet());
        context.shuffle(order);
        if (context.chance(0.3)) {
            order.sort(Comparator.comparingDouble(request -> -toLay.getOrDefault(request, 0.0)));
        }
        if (context.chance(0.5)) {
            order.remove(target);
            order.add(0, target);
        }
        order.sort(Comparator.comparingInt(RoutingRequest::rank));
        return order;
    }

    /** Lifts traffic from a few of the virtual links that may be in a demand's way. */
    private List<Subflow> ruin(RoutingRequest target) {
        List<Subflow> lifted = new ArrayList<>();
        for (int left = 1 + context.random.nextInt(context.chance(0.2) ? 8 : 3); left > 0; left--) {
            List<VirtualLink> inTheWay =
                    inTheWayOf(lifted.isEmpty() || context.chance(0.5) ? target : context.any(lifted).request);
            for (int more = context.chance(0.2) ? 4 : 1; more > 0 && !inTheWay.isEmpty(); more--) {
                evict(context.any(inTheWay), target, lifted);
            }
        }
        List<RoutingRequest> whole = new ArrayList<>();
        problem.own().apartFrom(target).stream()
                .map(OwnRoutes.Rival::other)
                .filter(other -> context.chance(0.5))
                .forEach(whole::add);
        if (context.chance(0.3)) {
            whole.add(lifted.isEmpty() || context.chance(0.5) ? target : context.any(lifted).request);
        }
        // A large demand is not taken up whole, which would be slow.
        state.subflows.stream()
                .filter(subflow -> whole.contains(subflow.request) && mayLift(subflow, target))
                .limit(16)
                .forEach(subflow -> context.lift(subflow, lifted));
        return lifted;
    }

    /** Lifts a virtual link's flow paths until it needs one lightpath fewer, or sometimes only one of them. */
    private void evict(VirtualLink virtualLink, RoutingRequest target, List<Subflow> lifted) {
        List<FlowPath> paths = new ArrayList<>(virtualLink.paths);
        context.shuffle(paths);
        paths.sort(Comparator.comparingInt(path -> -path.subflow.request.rank()));
        int count = virtualLink.fit.count();
        for (FlowPath path : paths.subList(0, context.chance(0.2) ? Math.min(1, paths.size()) : paths.size())) {
            if (virtualLink.fit.count() >= count && mayLift(path.subflow, target)) {
                context.lift(path.subflow, lifted);
            }
        }
    }

    /** Lit traffic with no backup, or with no other route to go to, gives way only to more urgent traffic. */
    private boolean mayLift(Subflow subflow, RoutingRequest target) {
        return target.rank() < subflow.request.rank()
                || !(subflow.fragile || problem.ownRoutes(subflow.request).isEmpty());
    }

    private List<VirtualLink> inTheWayOf(RoutingRequest request) {
        List<int[]> routes = problem.ownRoutes(request);
        if (routes.isEmpty() || context.chance(0.1)) {
            return state.virtualLinksWithTraffic();
        }
        int[] route = context.any(routes);
        if (limited && context.chance(0.6)) {
            int node = problem.topology().head(route[context.random.nextInt(route.length)]);
            List<VirtualLink> near = switch (context.random.nextInt(5)) {
                case 0, 1 -> state.leaving(request.from());
                case 2, 3 -> state.arriving(request.to());
                default -> context.chance(0.5) ? state.leaving(node) : state.arriving(node);
            };
            return near.stream().filter(link -> !link.paths.isEmpty()).toList();
        }
        int first = problem.topology().section(route[context.random.nextInt(route.length)]);
        int second = problem.topology().section(route[context.random.nextInt(route.length)]);
        if (context.chance(0.3)) {
            int[] beside = state.network.leaving[problem.topology().tail(route[context.random.nextInt(route.length)])];
            first = problem.topology().section(beside[context.random.nextInt(beside.length)]);
            second = first;
        }
        BitSet fuller = new BitSet();
        fuller.set(state.fitter.freeGhz(first) <= state.fitter.freeGhz(second) ? first : second);
        return state.virtualLinksOn(fuller);
    }
}
