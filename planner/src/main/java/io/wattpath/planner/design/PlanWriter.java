package io.wattpath.planner.design;

import io.wattpath.planner.check.Plans;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a lit design into a plan, and names its lightpaths. */
public final class PlanWriter {
    private static final String ID_PREFIX = "lp-";

    private final Design design;
    private final Topology topology;
    private final Map<Direction, String> ids = new HashMap<>();
    private long lastNumber;

    private record Direction(Channel channel, boolean back) {
        int[] fibres() {
            return channel.fibres(back);
        }
    }

    public PlanWriter(Design design) {
        this.design = design;
        topology = design.problem().topology();
    }

    /**
     * A lightpath of {@code previous} passes its id on if it stays as it is, or if its transponders are retuned in
     * its place. Every other lightpath gets a number that no earlier plan has used.
     */
    public Plan write(@Nullable Plan previous) {
        List<Direction> all = design.channels().stream()
                .flatMap(channel -> design.directions().stream().map(back -> new Direction(channel, back)))
                .sorted(Comparator.comparingInt((Direction each) -> topology.tail(each.fibres()[0]))
                        .thenComparingInt(each -> topology.otherEnd(each.fibres(), topology.tail(each.fibres()[0])))
                        .thenComparingDouble(each -> each.channel().centerThz()))
                .toList();
        if (previous != null) {
            inherit(previous, all);
        }
        List<Plans.Lit> lit = new ArrayList<>();
        for (Direction each : all) {
            Channel channel = each.channel();
            lit.add(new Plans.Lit(
                    ids.computeIfAbsent(each, key -> ID_PREFIX + ++lastNumber),
                    each.fibres(),
                    tidy(channel.gbps(each.back())),
                    design.signal(channel, each.back()),
                    channel.centerThz(),
                    Objects.requireNonNull(channel.tuning(each.back())).launchDbm()));
        }
        List<Flow> flows = design.rides().stream()
                .sorted(Comparator.comparingInt(ride -> ride.need().index()))
                .map(ride -> new Flow(
                        ride.need().demand().id(),
                        tidy(ride.gbps()),
                        idsOf(ride, ride.working()),
                        idsOf(ride, ride.backup())))
                .toList();
        return Plans.assemble(
                design.problem().scenario(), design.problem().physics(), lit, flows, BlockedReasons.of(design));
    }

    /** The highest number that {@link #write} or any earlier plan gave to a lightpath. */
    public long lastNumber() {
        return lastNumber;
    }

    /** Drops the noise that sums of rates gather in their last digits. */
    static double tidy(double gbps) {
        return gbps < 1e-6 ? gbps : Math.rint(gbps * 1e9) / 1e9;
    }

    private void inherit(Plan previous, List<Direction> all) {
        lastNumber = previous.origin() == null ? 0 : previous.origin().lastLightpath();
        Map<List<String>, List<Lightpath>> byEnds = new HashMap<>();
        for (Lightpath old : previous.lightpaths()) {
            lastNumber = Math.max(lastNumber, numberOf(old.id()));
            if (!old.route().isEmpty()) {
                byEnds.computeIfAbsent(ends(old.route()), key -> new ArrayList<>())
                        .add(old);
            }
        }
        Set<String> given = new HashSet<>();
        for (boolean unchanged : new boolean[] {true, false}) {
            for (Direction each : all) {
                if (!ids.containsKey(each)) {
                    byEnds.getOrDefault(ends(topology.nodeIds(each.fibres())), List.of()).stream()
                            .filter(old ->
                                    (unchanged ? isSame(old, each) : isReplacedBy(old, each)) && given.add(old.id()))
                            .findFirst()
                            .ifPresent(old -> ids.put(each, old.id()));
                }
            }
        }
    }

    private boolean isSame(Lightpath old, Direction now) {
        return old.centerThz() == now.channel().centerThz()
                && old.modeName().equals(now.channel().mode().name())
                && old.links().equals(topology.linkIds(now.fibres()));
    }

    /** Where the old one is cut or in the way, nothing is gained by lighting a second transponder first. */
    private boolean isReplacedBy(Lightpath old, Direction now) {
        boolean cut = topology.route(old.route(), old.links())
                .filter(route -> IntStream.of(route).allMatch(topology::usable))
                .isEmpty();
        double apartGhz = Math.abs(old.centerThz() - now.channel().centerThz()) * 1e3;
        return cut
                || (apartGhz < design.signal(now.channel(), now.back()).slotGhz()
                        && old.links().equals(topology.linkIds(now.fibres())));
    }

    private List<String> idsOf(Ride<Channel> ride, List<Channel> chain) {
        boolean[] back = design.directionsOf(ride, chain);
        return IntStream.range(0, back.length)
                .mapToObj(leg -> Objects.requireNonNull(ids.get(new Direction(chain.get(leg), back[leg]))))
                .toList();
    }

    private static List<String> ends(List<String> route) {
        return List.of(route.get(0), route.get(route.size() - 1));
    }

    private static long numberOf(String id) {
        try {
            return id.startsWith(ID_PREFIX) ? Long.parseLong(id.substring(ID_PREFIX.length())) : 0;
        } catch (NumberFormatException notOurs) {
            return 0;
        }
    }
}
