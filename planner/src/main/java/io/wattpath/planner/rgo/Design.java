package io.wattpath.planner.rgo;

import io.wattpath.planner.physics.PowerMeter;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.tpa.TpaResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lightpaths and the traffic that rides them. Whatever of a demand has no flow is blocked. A lightpath belongs to one
 * design, which keeps its loads equal to the sum of its flows. Pinned lightpaths are there even with no flow.
 */
public final class Design {
    /** Differences in traffic below this are rounding errors. */
    public static final double SLACK_GBPS = 1e-5;

    private final RoutingProblem problem;
    private final List<PlannedLightpath> lightpaths = new ArrayList<>();
    private final List<PlannedFlow<PlannedLightpath>> flows;

    /** Lightpaths that are there whether or not a flow rides them. */
    private final List<PlannedLightpath> standing;

    private final Map<Integer, TpaResult.Failure> failures = new TreeMap<>();

    private final BitSet awake = new BitSet();

    private List<TpaResult.Failure> refusals = List.of();

    public Design(RoutingProblem problem, List<PlannedFlow<PlannedLightpath>> flows) {
        this(problem, List.of(), flows);
    }

    private Design(RoutingProblem problem, List<PlannedLightpath> standing, List<PlannedFlow<PlannedLightpath>> flows) {
        this.problem = problem;
        this.standing = new ArrayList<>(standing);
        this.flows = new ArrayList<>(flows);
        recount();
    }

    /** Lightpaths that stay even with no flow, as spare room does. Such a one keeps the load that it has. */
    public static Design ofLightpaths(
            RoutingProblem problem, List<PlannedLightpath> lightpaths, List<PlannedFlow<PlannedLightpath>> flows) {
        return new Design(problem, lightpaths, flows);
    }

    public static Design ofGroups(RoutingProblem problem, List<PlannedFlow<LightpathGroup>> flows) {
        return new Design(problem, new FlowSplitter(problem.topology()).slice(flows));
    }

    public RoutingProblem problem() {
        return problem;
    }

    public List<PlannedLightpath> lightpaths() {
        return Collections.unmodifiableList(lightpaths);
    }

    public List<PlannedFlow<PlannedLightpath>> flows() {
        return Collections.unmodifiableList(flows);
    }

    /** Why the convex stage could not light a demand's lightpath, here or in the design before, by the demand's index. */
    public Map<Integer, TpaResult.Failure> failures() {
        return failures;
    }

    /** The lightpaths that the convex stage refused when it lit this design. */
    public List<TpaResult.Failure> refusals() {
        return refusals;
    }

    /** The idle fibres that stay awake. Callers must not change the set. */
    public BitSet awake() {
        return awake;
    }

    public void keepAwake(BitSet fibres) {
        awake.or(fibres);
    }

    /** Both directions under duplex, otherwise only the forward one. */
    public List<Boolean> directions() {
        return problem.parameters().duplex() ? List.of(false, true) : List.of(false);
    }

    /** Removes lightpaths, the traffic on them, and any other lightpath that this leaves empty. */
    public void drop(Set<PlannedLightpath> lost) {
        if (!lost.isEmpty()) {
            standing.removeAll(lost);
            flows.removeIf(flow -> flow.legs().anyMatch(lost::contains));
            recount();
        }
    }

    /** Drops lightpaths that the convex stage could not light, and notes why for each demand on them. */
    void refuse(Map<PlannedLightpath, TpaResult.Failure> lost) {
        for (PlannedFlow<PlannedLightpath> flow : flows) {
            flow.legs()
                    .map(lost::get)
                    .filter(Objects::nonNull)
                    .forEach(failure -> failures.put(flow.request().index(), failure));
        }
        refusals = List.copyOf(lost.values());
        drop(lost.keySet());
    }

    /** The rank of the most urgent traffic on each lightpath. */
    public Map<PlannedLightpath, Integer> ranks() {
        Map<PlannedLightpath, Integer> ranks = new HashMap<>();
        flows.forEach(flow -> flow.legs()
                .forEach(lightpath -> ranks.merge(lightpath, flow.request().rank(), Math::min)));
        return ranks;
    }

    /** What each demand lacks, by its index. */
    public double[] blockedGbps() {
        double[] blocked =
                problem.requests().stream().mapToDouble(RoutingRequest::gbps).toArray();
        flows.forEach(flow -> blocked[flow.request().index()] -= flow.gbps());
        for (RoutingRequest request : problem.requests()) {
            if (blocked[request.index()] < Math.min(SLACK_GBPS, request.gbps() / 2)) {
                blocked[request.index()] = 0;
            }
        }
        return blocked;
    }

    /** Blocked traffic that has a route, and so lacks only spectrum, transponders or SNR. */
    public double crowdedOutGbps() {
        double[] blocked = blockedGbps();
        return problem.requests().stream()
                .filter(request -> blocked[request.index()] > 0
                        && !problem.ownRoutes(request).isEmpty())
                .mapToDouble(request -> blocked[request.index()])
                .sum();
    }

    /** Negative if this design carries more than another, weighing the most urgent traffic first; 0 if the same. */
    public int compareTraffic(Design other) {
        double[] own = blockedGbps();
        double[] others = other.blockedGbps();
        double[] excessByRank = new double[problem.ranks()];
        problem.requests()
                .forEach(request -> excessByRank[request.rank()] += own[request.index()] - others[request.index()]);
        return (int) Math.signum(Arrays.stream(excessByRank)
                .filter(excess -> Math.abs(excess) > SLACK_GBPS)
                .findFirst()
                .orElse(0));
    }

    public double unprotectedGbps() {
        return flows.stream()
                .filter(PlannedFlow::unprotected)
                .mapToDouble(PlannedFlow::gbps)
                .sum();
    }

    /** Carrying traffic outranks protecting it, and that outranks saving power. */
    public boolean betterThan(Design other) {
        int traffic = compareTraffic(other);
        if (traffic == 0 && Math.abs(unprotectedGbps() - other.unprotectedGbps()) > SLACK_GBPS) {
            return unprotectedGbps() < other.unprotectedGbps();
        }
        return traffic != 0 ? traffic < 0 : power().totalW() < other.power().totalW();
    }

    /** One direction's signal: as the convex stage set it, or else the narrowest for its load. */
    public Signal signal(PlannedLightpath lightpath, boolean back) {
        PlannedLightpath.Tuning tuning = lightpath.tuning(back);
        Transponder transponder = problem.physics().transponder();
        return tuning == null
                ? transponder.narrowest(lightpath.mode(), lightpath.gbps(back))
                : transponder.signal(lightpath.mode(), tuning.subcarriers());
    }

    public Power power() {
        PowerMeter meter = problem.physics().meter();
        for (boolean back : directions()) {
            lightpaths.forEach(lightpath -> meter.light(signal(lightpath, back), lightpath.fibres(back)));
        }
        meter.transit(flows.stream()
                .mapToDouble(flow -> flow.gbps() * flow.switches())
                .sum());
        awake.stream().forEach(meter::wake);
        return meter.power();
    }

    /** For each leg of one of a flow's chains, whether the flow takes it in the twin's direction. */
    public boolean[] directionsOf(PlannedFlow<PlannedLightpath> flow, List<PlannedLightpath> chain) {
        boolean[] back = new boolean[chain.size()];
        int node = flow.request().from();
        for (int leg = 0; leg < back.length; leg++) {
            int[] fibres = chain.get(leg).fibres();
            back[leg] = problem.topology().tail(fibres[0]) != node;
            node = problem.topology().otherEnd(fibres, node);
        }
        return back;
    }

    /** The fibres of one of a flow's chains, from its source. */
    public int[] route(PlannedFlow<PlannedLightpath> flow, List<PlannedLightpath> chain) {
        boolean[] back = directionsOf(flow, chain);
        return IntStream.range(0, back.length)
                .flatMap(leg -> IntStream.of(chain.get(leg).fibres(back[leg])))
                .toArray();
    }

    private void recount() {
        Set<PlannedLightpath> used = new LinkedHashSet<>();
        for (PlannedFlow<PlannedLightpath> flow : flows) {
            for (List<PlannedLightpath> chain : flow.chains()) {
                boolean[] back = directionsOf(flow, chain);
                for (int leg = 0; leg < back.length; leg++) {
                    PlannedLightpath lightpath = chain.get(leg);
                    if (used.add(lightpath)) {
                        lightpath.setGbps(false, 0);
                        lightpath.setGbps(true, 0);
                    }
                    lightpath.setGbps(back[leg], lightpath.gbps(back[leg]) + flow.gbps());
                }
            }
        }
        used.addAll(standing);
        lightpaths.clear();
        lightpaths.addAll(used);
        if (!problem.pinned().isEmpty()) {
            Set<List<Object>> ridden = used.stream()
                    .filter(PlannedLightpath::frozen)
                    .map(each -> PinnedLightpaths.place(each.fibres(), each.centerThz()))
                    .collect(Collectors.toSet());
            PinnedLightpaths.of(problem).stream()
                    .filter(each -> !ridden.contains(PinnedLightpaths.place(each.fibres(), each.centerThz())))
                    .forEach(lightpaths::add);
        }
    }
}
