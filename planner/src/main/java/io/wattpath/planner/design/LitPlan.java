package io.wattpath.planner.design;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.routing.Need;
import io.wattpath.planner.routing.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What of an earlier plan still holds under a problem's links, demands and rules, as pinned channels and rides. */
public final class LitPlan {
    private final Problem problem;
    private final Topology topology;
    private final Transponder transponder;
    private final Spectrum spectrum;
    private final Map<String, Channel> channels = new HashMap<>();
    private final Map<String, Lightpath> lightpaths = new HashMap<>();
    private final Map<List<Object>, Channel> bySetting = new HashMap<>();
    private final BitSet litLanes = new BitSet();
    private final Design design;
    private boolean cut;

    public LitPlan(Problem problem, Plan previous) {
        this.problem = problem;
        topology = problem.topology();
        transponder = problem.physics().transponder();
        spectrum = new Spectrum(problem.physics());
        previous.lightpaths().forEach(this::adopt);
        Map<String, Need> needs = problem.needs().stream()
                .collect(Collectors.toMap(need -> need.demand().id(), need -> need));
        Map<String, Double> loads = new HashMap<>();
        List<Ride<Channel>> rides = new ArrayList<>();
        for (Flow flow : previous.flows()) {
            Need need = needs.get(flow.demand());
            Ride<String> ride = need == null
                    ? null
                    : new Ride<>(
                            need,
                            flow.gbps(),
                            flow.lightpaths(),
                            need.protection().hasBackup() ? flow.backup() : List.of());
            if (ride != null && holds(ride) && fits(ride, loads)) {
                rides.add(ride.map(id -> Objects.requireNonNull(channels.get(id))));
            }
        }
        design = new Design(problem, rides);
        TransponderBanks.enforce(design);
    }

    /** Rates are still those of the earlier plan. */
    public Design design() {
        return design;
    }

    /** Whether a lightpath has lost a link. */
    public boolean wasCut() {
        return cut;
    }

    public boolean wasLit(int lane) {
        return litLanes.get(lane);
    }

    private void adopt(Lightpath lightpath) {
        int[] fibres = topology.route(lightpath.route(), lightpath.links()).orElse(new int[0]);
        IntStream.of(fibres).forEach(fibre -> litLanes.set(topology.lane(fibre)));
        if (fibres.length == 0 || !IntStream.of(fibres).allMatch(topology::usable)) {
            cut = true;
            return;
        }
        Mode mode = transponder.mode(lightpath.modeName()).orElse(null);
        if (mode == null
                || Set.copyOf(lightpath.route()).size() != lightpath.route().size()
                || lightpaths.containsKey(lightpath.id())) {
            return;
        }
        boolean back =
                problem.parameters().duplex() && topology.tail(fibres[0]) > topology.head(fibres[fibres.length - 1]);
        int[] forward = back ? Topology.reversed(fibres) : fibres;
        List<Object> setting = List.of(IntStream.of(forward).boxed().toList(), mode, lightpath.centerThz());
        Channel twin = bySetting.get(setting);
        if (twin != null && twin.tuning(back) != null) {
            return;
        }
        Channel channel = twin != null ? twin : new Channel(forward, mode, 0, 0);
        if (takeSlot(channel, twin != null, lightpath, back)) {
            channel.place(mode, lightpath.centerThz());
            channel.pin();
            channel.tune(
                    back,
                    new Channel.Tuning(Objects.requireNonNullElse(lightpath.subcarriers(), 0), lightpath.launchDbm()));
            bySetting.put(setting, channel);
            channels.put(lightpath.id(), channel);
            lightpaths.put(lightpath.id(), lightpath);
        }
    }

    /** Whether a lightpath's centre is allowed and its slot is free; a twin widens the slot that the two share. */
    private boolean takeSlot(Channel channel, boolean hasSlot, Lightpath lightpath, boolean back) {
        Band band = problem.physics().band();
        double centerGhz = band.offsetGhz(lightpath.centerThz());
        double slotGhz = channel.narrowest(transponder).slotGhz();
        if (hasSlot) {
            spectrum.release(channel.fibres(), centerGhz);
        }
        double neededGhz = Math.max(
                slotGhz, transponder.narrowest(channel.mode(), lightpath.gbps()).slotGhz());
        boolean fits = lightpath.gbps() <= transponder.capacityGbps(channel.mode()) + Design.SLACK_GBPS
                && Math.abs(band.centerAtOrAbove(centerGhz - Spectrum.LIT_SLACK_GHZ) - centerGhz)
                        <= 2 * Spectrum.LIT_SLACK_GHZ
                && spectrum.roomGhz(channel.fibres(), centerGhz) >= neededGhz - Spectrum.LIT_SLACK_GHZ;
        if (fits) {
            channel.setGbps(back, lightpath.gbps());
        }
        if (fits || hasSlot) {
            spectrum.occupy(channel.fibres(), centerGhz, fits ? neededGhz : slotGhz);
        }
        return fits;
    }

    /** Whether a flow's chains are whole and keep its demand's rules. */
    private boolean holds(Ride<String> ride) {
        Need need = ride.need();
        int[] working = fibres(need, ride.working());
        if (!(ride.gbps() > 0) || working.length == 0 || topology.km(working) > need.maxKm()) {
            return false;
        }
        int[] backup = fibres(need, ride.backup());
        return !need.protection().hasBackup()
                || (backup.length > 0
                        && topology.km(backup) <= need.maxBackupKm()
                        && need.exclusion(topology, working).allows(backup));
    }

    /** Counts a flow on its lightpaths, unless that is more than the plan says they carry. */
    private boolean fits(Ride<String> ride, Map<String, Double> loads) {
        boolean fits = ride.legs()
                .allMatch(id -> loads.getOrDefault(id, 0.0) + ride.gbps()
                        <= Objects.requireNonNull(lightpaths.get(id)).gbps() + Transponder.SLACK_GBPS / 2);
        if (fits) {
            ride.legs().forEach(id -> loads.merge(id, ride.gbps(), Double::sum));
        }
        return fits;
    }

    /** All the fibres of a chain that leads from a demand's source to its target; otherwise none. */
    private int[] fibres(Need need, List<String> chain) {
        IntStream.Builder fibres = IntStream.builder();
        String at = need.demand().from();
        for (String id : chain) {
            Lightpath leg = lightpaths.get(id);
            if (leg == null || !leg.route().get(0).equals(at)) {
                return new int[0];
            }
            IntStream.of(topology.route(leg.route(), leg.links()).orElseThrow()).forEach(fibres);
            at = leg.route().get(leg.route().size() - 1);
        }
        return at.equals(need.demand().to()) && Set.copyOf(chain).size() == chain.size()
                ? fibres.build().toArray()
                : new int[0];
    }
}
