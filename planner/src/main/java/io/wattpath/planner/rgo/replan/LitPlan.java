package io.wattpath.planner.rgo.replan;

import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.PinnedLightpaths;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.TransponderBanks;
import io.wattpath.planner.rgo.routing.Exclusion;
import io.wattpath.planner.rgo.routing.RouteLimits;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What of an earlier plan still holds under a problem's links, demands and rules, as pinned lightpaths and flows. */
public final class LitPlan {
    private final RoutingProblem problem;
    private final Topology topology;
    private final Transponder transponder;
    private final Plan previous;
    private final SpectrumOccupancy spectrum;

    /** The spectrum of each section's second fibre, if twins have a slot each; null if they share the wider one. */
    private final @Nullable SpectrumOccupancy otherWay;

    private final Map<String, PlannedLightpath> lightpaths = new LinkedHashMap<>();
    private final Map<String, Lightpath> publishedById = new HashMap<>();
    private final Map<List<Object>, PlannedLightpath> bySetting = new HashMap<>();
    private final BitSet litSections = new BitSet();
    private final Map<List<Object>, PlannedLightpath> pinned = new HashMap<>();
    private final Set<String> pinnedIds = new HashSet<>();
    private final Map<Integer, List<int[]>> routesApart = new HashMap<>();
    private final BitSet spareSections = new BitSet();
    private final Design design;
    private final boolean preparedForCuts;
    private final boolean sameNetwork;
    private boolean cut;
    private boolean lacksSlots;
    private int endedFlows;

    public LitPlan(RoutingProblem problem, Plan previous) {
        this(problem, previous, null);
    }

    private LitPlan(RoutingProblem problem, Plan previous, @Nullable SpectrumOccupancy otherWay) {
        this.problem = problem;
        this.previous = previous;
        this.otherWay = otherWay;
        preparedForCuts = problem.parameters().surviveCuts()
                || (previous.parameters() != null && previous.parameters().surviveCuts());
        topology = problem.topology();
        sameNetwork = problem.parameters().equals(previous.parameters())
                && previous.fibres().stream()
                        .filter(fibre -> fibre.state() != FibreUse.State.DOWN)
                        .map(FibreUse::link)
                        .collect(Collectors.toSet())
                        .equals(IntStream.range(0, topology.fibreCount())
                                .filter(fibre -> topology.exists(fibre)
                                        && !topology.link(fibre).down())
                                .mapToObj(fibre -> topology.link(fibre).id())
                                .collect(Collectors.toSet()));
        transponder = problem.physics().transponder();
        spectrum = SpectrumOccupancy.of(problem);
        problem.pinned().forEach(each -> pinnedIds.add(each.id()));
        PinnedLightpaths.of(problem)
                .forEach(each -> pinned.put(PinnedLightpaths.place(each.fibres(), each.centerThz()), each));
        previous.lightpaths().forEach(each -> adopt(withinUtilisation(each)));
        previous.awake()
                .forEach(fibre -> topology.route(List.of(fibre.from(), fibre.to()), List.of(fibre.link()))
                        .ifPresent(hop -> spareSections.set(topology.section(hop[0]))));
        Map<String, RoutingRequest> requests = problem.requests().stream()
                .collect(Collectors.toMap(request -> request.demand().id(), request -> request));
        Map<String, Double> loads = new HashMap<>();
        List<PlannedFlow<PlannedLightpath>> flows = new ArrayList<>();
        for (Flow publishedFlow : previous.flows()) {
            RoutingRequest request = requests.get(publishedFlow.demand());
            endedFlows += request == null ? 1 : 0;
            PlannedFlow<String> flow = request == null ? null : whatHolds(request, publishedFlow);
            if (request != null && flow != null && fits(flow, loads)) {
                if (!flow.unprotected() && !problem.own().apartFrom(request).isEmpty()) {
                    routesApart
                            .computeIfAbsent(request.index(), key -> new ArrayList<>())
                            .add(fibres(request, flow.working()));
                }
                flows.add(flow.map(id -> Objects.requireNonNull(lightpaths.get(id))));
            }
        }
        design = new Design(problem, flows);
        TransponderBanks.enforce(design);
    }

    /** Rates are still those of the earlier plan. */
    public Design design() {
        return design;
    }

    /**
     * All that is flowing. Under duplex that can be more than {@link #design}: the search gives twins the slot of the
     * wider one, where the convex stage may have packed each direction by its own widths.
     */
    public Design flowing() {
        return lacksSlots && problem.parameters().duplex()
                ? new LitPlan(problem, previous, SpectrumOccupancy.of(problem)).design
                : design;
    }

    /** Every lightpath that still holds, whether or not a flow does on it. */
    public List<PlannedLightpath> lightpaths() {
        return lightpaths.values().stream().distinct().toList();
    }

    /** Whether a lightpath has lost a link. */
    public boolean wasCut() {
        return cut;
    }

    /**
     * The share of the demands that do not have their rate. It is 1 if there are none, or if the rules or the links in
     * service have changed, since a gain may then lie anywhere.
     */
    double changedShare() {
        double[] gbps = new double[problem.requests().size()];
        design.flows().forEach(flow -> gbps[flow.request().index()] += flow.gbps());
        long changed = endedFlows
                + problem.requests().stream()
                        .filter(request -> Math.abs(gbps[request.index()] - request.gbps()) > Design.SLACK_GBPS)
                        .count();
        return changed == 0 || !sameNetwork ? 1 : Math.min(1, (double) changed / gbps.length);
    }

    /** Whether {@code surviveCuts} holds, or held when the plan was made. */
    boolean preparedForCuts() {
        return preparedForCuts;
    }

    /** Whether a section's amplifiers are on. */
    public boolean isAwake(int section) {
        return litSections.get(section) || spareSections.get(section) || topology.alwaysLit(section);
    }

    /** The sections that are awake with no lightpath. Callers must not change the set. */
    public BitSet spareSections() {
        return spareSections;
    }

    /** Counts a section as awake, whatever the plan says. */
    public void wake(int section) {
        spareSections.set(section, !litSections.get(section));
    }

    /** A scenario with each demand at the rate that a plan of it carries. */
    public static Scenario carriedBy(Plan plan, Scenario scenario) {
        Map<String, Double> blockedGbps = new HashMap<>();
        plan.blocked().forEach(blocked -> blockedGbps.merge(blocked.demand(), blocked.gbps(), Double::sum));
        Set<String> carried = plan.flows().stream().map(Flow::demand).collect(Collectors.toSet());
        return scenario.withDemands(scenario.demands().stream()
                .map(demand -> demand.withGbps(
                        carried.contains(demand.id())
                                ? Math.max(0, demand.gbps() - blockedGbps.getOrDefault(demand.id(), 0.0))
                                : 0))
                .toList());
    }

    /** A lightpath that is fuller than {@code maxUtilisation} allows stays lit, and sheds traffic. */
    private Lightpath withinUtilisation(Lightpath published) {
        return ResolvedLightpath.signal(transponder, published)
                .filter(signal -> transponder.utilisation() < 1 && published.gbps() > signal.capacityGbps())
                .map(signal -> new Lightpath(
                        published.id(),
                        published.route(),
                        published.links(),
                        signal.capacityGbps(),
                        published.mode(),
                        published.modulation(),
                        published.codeRate(),
                        published.subcarriers(),
                        published.centerThz(),
                        published.launchDbm(),
                        published.snrDb(),
                        published.details()))
                .orElse(published);
    }

    private void adopt(Lightpath published) {
        int[] fibres = topology.route(published.route(), published.links()).orElse(new int[0]);
        IntStream.of(fibres).forEach(fibre -> litSections.set(topology.section(fibre)));
        if (fibres.length == 0 || !IntStream.of(fibres).allMatch(topology::usable)) {
            cut = true;
            return;
        }
        ResolvedLightpath lit =
                ResolvedLightpath.of(problem.physics(), published, fault -> {}).orElse(null);
        if (lit == null
                || lit.path().brokenLimit(lit.signal().mode()).isPresent()
                || !problem.physics()
                        .band()
                        .tunes(lit.signal().mode(), lit.carrier().centerGhz())
                || Set.copyOf(published.route()).size() != published.route().size()
                || publishedById.containsKey(published.id())) {
            return;
        }
        Mode mode = lit.signal().mode();
        boolean back =
                problem.parameters().duplex() && topology.tail(fibres[0]) > topology.head(fibres[fibres.length - 1]);
        int[] forward = back ? Topology.reversed(fibres) : fibres;
        PlannedLightpath frozen = pinned.get(PinnedLightpaths.place(forward, published.centerThz()));
        if (frozen != null && Arrays.equals(frozen.fibres(), forward) && pinnedIds.contains(published.id())) {
            if (published.gbps() <= PinnedLightpaths.capacityGbps(transponder, frozen, back) + Design.SLACK_GBPS) {
                lightpaths.put(published.id(), frozen);
                publishedById.put(published.id(), published);
            }
            return;
        }
        List<Object> setting = List.of(IntStream.of(forward).boxed().toList(), mode, published.centerThz());
        PlannedLightpath twin = bySetting.get(setting);
        if (twin != null && twin.tuning(back) != null) {
            return;
        }
        PlannedLightpath lightpath = twin != null ? twin : new PlannedLightpath(forward, mode, 0, 0);
        if (takeSlot(lightpath, twin != null, published, back)) {
            lightpath.place(mode, published.centerThz());
            lightpath.pin();
            lightpath.tune(back, new PlannedLightpath.Tuning(lit.signal().subcarriers(), published.launchDbm()));
            bySetting.put(setting, lightpath);
            lightpaths.put(published.id(), lightpath);
            publishedById.put(published.id(), published);
        }
    }

    /** Whether a lightpath's centre is allowed and its slot is free; a twin widens the slot that the two share. */
    private boolean takeSlot(PlannedLightpath lightpath, boolean hasSlot, Lightpath published, boolean back) {
        Band band = problem.physics().band();
        double centerGhz = band.offsetGhz(published.centerThz());
        if (published.gbps() > transponder.capacityGbps(lightpath.mode()) + Design.SLACK_GBPS
                || Math.abs(band.centerAtOrAbove(centerGhz - SpectrumOccupancy.LIT_SLACK_GHZ) - centerGhz)
                        > 2 * SpectrumOccupancy.LIT_SLACK_GHZ) {
            return false;
        }
        double ownGhz =
                transponder.narrowest(lightpath.mode(), published.gbps()).slotGhz();
        boolean fits = otherWay == null
                ? takeSharedSlot(lightpath, hasSlot, centerGhz, ownGhz)
                : takeOwnSlot(lightpath.fibres(back), otherWay, centerGhz, ownGhz);
        if (fits) {
            lightpath.setGbps(back, published.gbps());
        }
        lacksSlots |= !fits;
        return fits;
    }

    private boolean takeSharedSlot(PlannedLightpath lightpath, boolean hasSlot, double centerGhz, double ownGhz) {
        double slotGhz = lightpath.narrowest(transponder).slotGhz();
        if (hasSlot) {
            spectrum.release(lightpath.fibres(), centerGhz);
        }
        double neededGhz = Math.max(slotGhz, ownGhz);
        boolean fits = spectrum.roomGhz(lightpath.fibres(), centerGhz) >= neededGhz - SpectrumOccupancy.LIT_SLACK_GHZ;
        if (fits || hasSlot) {
            spectrum.occupy(lightpath.fibres(), centerGhz, fits ? neededGhz : slotGhz);
        }
        return fits;
    }

    private boolean takeOwnSlot(int[] fibres, SpectrumOccupancy second, double centerGhz, double slotGhz) {
        int[] firsts = IntStream.of(fibres)
                .filter(fibre -> fibre == topology.section(fibre))
                .toArray();
        int[] seconds = IntStream.of(fibres)
                .filter(fibre -> fibre != topology.section(fibre))
                .toArray();
        boolean fits = Math.min(spectrum.roomGhz(firsts, centerGhz), second.roomGhz(seconds, centerGhz))
                >= slotGhz - SpectrumOccupancy.LIT_SLACK_GHZ;
        if (fits) {
            spectrum.occupy(firsts, centerGhz, slotGhz);
            second.occupy(seconds, centerGhz, slotGhz);
        }
        return fits;
    }

    /** A flow on those of its chains that are whole and keep its demand's rules, or null. A backup may take over. */
    private @Nullable PlannedFlow<String> whatHolds(RoutingRequest request, Flow flow) {
        if (!(flow.gbps() > 0)) {
            return null;
        }
        int[] working = fibres(request, flow.lightpaths());
        boolean works = within(request.working(), working) && staysApart(request, working);
        if (!request.protection().hasBackup()) {
            return works ? new PlannedFlow<>(request, flow.gbps(), flow.lightpaths(), List.of()) : null;
        }
        int[] backup = fibres(request, flow.backup());
        if (works
                && within(request.backup(), backup)
                && request.exclusion(topology, working).allows(backup)) {
            return new PlannedFlow<>(request, flow.gbps(), flow.lightpaths(), flow.backup());
        }
        // A route that breaks a changed rule is planned again, unless it is all that a cut has left.
        boolean survivor = backup.length == 0 && (problem.hasCut() || flow.unprotected() != null);
        List<String> chain = works || (survivor && within(request.backup(), working))
                ? flow.lightpaths()
                : working.length == 0 && within(request.backup(), backup) ? flow.backup() : List.of();
        return chain.isEmpty() || problem.ownRoutes(request).isEmpty()
                ? null
                : new PlannedFlow<>(request, flow.gbps(), chain, List.of());
    }

    private boolean within(RouteLimits limits, int[] route) {
        return route.length > 0 && limits.allows(topology, route);
    }

    /** Whether a route keeps off those already held by the demands that its own must stay apart from. */
    private boolean staysApart(RoutingRequest request, int[] route) {
        return problem.own().apartFrom(request).stream()
                .allMatch(apart -> routesApart.getOrDefault(apart.other().index(), List.of()).stream()
                        .allMatch(other -> new Exclusion(topology)
                                .add(other, apart.separation())
                                .allows(route)));
    }

    /** Counts a flow on its lightpaths, unless that is more than the plan says they carry. */
    private boolean fits(PlannedFlow<String> flow, Map<String, Double> loads) {
        boolean fits = flow.legs()
                .allMatch(id -> loads.getOrDefault(id, 0.0) + flow.gbps()
                        <= Objects.requireNonNull(publishedById.get(id)).gbps() + Transponder.SLACK_GBPS / 2);
        if (fits) {
            flow.legs().forEach(id -> loads.merge(id, flow.gbps(), Double::sum));
        }
        return fits;
    }

    /** All the fibres of a chain that leads from a demand's source to its target; otherwise none. */
    private int[] fibres(RoutingRequest request, List<String> chain) {
        IntStream.Builder fibres = IntStream.builder();
        String at = request.demand().from();
        for (String id : chain) {
            Lightpath leg = publishedById.get(id);
            if (leg == null || !leg.route().get(0).equals(at)) {
                return new int[0];
            }
            IntStream.of(topology.route(leg.route(), leg.links()).orElseThrow()).forEach(fibres);
            at = leg.route().get(leg.route().size() - 1);
        }
        return at.equals(request.demand().to()) && Set.copyOf(chain).size() == chain.size()
                ? fibres.build().toArray()
                : new int[0];
    }
}
