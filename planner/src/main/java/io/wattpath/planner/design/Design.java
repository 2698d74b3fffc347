package io.wattpath.planner.design;

import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.routing.Need;
import io.wattpath.planner.routing.Problem;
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
import java.util.stream.IntStream;

/**
 * Channels and the traffic that rides them. Whatever of a demand has no ride is blocked. A channel belongs to one
 * design, which keeps its loads equal to the sum of its rides.
 */
public final class Design {
    /** Differences in traffic below this are rounding errors. */
    public static final double SLACK_GBPS = 1e-5;

    private final Problem problem;
    private final List<Channel> channels = new ArrayList<>();
    private final List<Ride<Channel>> rides;
    private final Map<Integer, TpaResult.Failure> failures = new TreeMap<>();

    private List<TpaResult.Failure> refusals = List.of();

    public Design(Problem problem, List<Ride<Channel>> rides) {
        this.problem = problem;
        this.rides = new ArrayList<>(rides);
        recount();
    }

    public static Design ofBundles(Problem problem, List<Ride<Bundle>> rides) {
        return new Design(problem, new Slicer(problem.topology()).slice(rides));
    }

    public Problem problem() {
        return problem;
    }

    public List<Channel> channels() {
        return Collections.unmodifiableList(channels);
    }

    public List<Ride<Channel>> rides() {
        return Collections.unmodifiableList(rides);
    }

    /** Why the convex stage could not light a demand's channel, here or in the design before, by the demand's index. */
    public Map<Integer, TpaResult.Failure> failures() {
        return failures;
    }

    /** The channels that the convex stage refused when it lit this design. */
    public List<TpaResult.Failure> refusals() {
        return refusals;
    }

    /** Both directions under duplex, otherwise only the forward one. */
    public List<Boolean> directions() {
        return problem.parameters().duplex() ? List.of(false, true) : List.of(false);
    }

    /** Removes channels, the traffic on them, and any other channel that this leaves empty. */
    public void drop(Set<Channel> lost) {
        if (!lost.isEmpty()) {
            rides.removeIf(ride -> ride.legs().anyMatch(lost::contains));
            recount();
        }
    }

    /** Drops channels that the convex stage could not light, and notes why for each demand on them. */
    void refuse(Map<Channel, TpaResult.Failure> lost) {
        for (Ride<Channel> ride : rides) {
            ride.legs()
                    .map(lost::get)
                    .filter(Objects::nonNull)
                    .forEach(failure -> failures.put(ride.need().index(), failure));
        }
        refusals = List.copyOf(lost.values());
        drop(lost.keySet());
    }

    /** The rank of the most urgent traffic on each channel. */
    public Map<Channel, Integer> ranks() {
        Map<Channel, Integer> ranks = new HashMap<>();
        rides.forEach(ride ->
                ride.legs().forEach(channel -> ranks.merge(channel, ride.need().rank(), Math::min)));
        return ranks;
    }

    /** What each demand lacks, by its index. */
    public double[] blockedGbps() {
        double[] blocked = problem.needs().stream().mapToDouble(Need::gbps).toArray();
        rides.forEach(ride -> blocked[ride.need().index()] -= ride.gbps());
        for (Need need : problem.needs()) {
            if (blocked[need.index()] < Math.min(SLACK_GBPS, need.gbps() / 2)) {
                blocked[need.index()] = 0;
            }
        }
        return blocked;
    }

    /** Blocked traffic that has a route, and so lacks only spectrum, transponders or SNR. */
    public double crowdedOutGbps() {
        double[] blocked = blockedGbps();
        return problem.needs().stream()
                .filter(need ->
                        blocked[need.index()] > 0 && !problem.ownRoutes(need).isEmpty())
                .mapToDouble(need -> blocked[need.index()])
                .sum();
    }

    /** Negative if this design carries more than another, weighing the most urgent traffic first; 0 if the same. */
    public int compareTraffic(Design other) {
        double[] own = blockedGbps();
        double[] others = other.blockedGbps();
        double[] excessByRank = new double[problem.ranks()];
        problem.needs().forEach(need -> excessByRank[need.rank()] += own[need.index()] - others[need.index()]);
        return (int) Math.signum(Arrays.stream(excessByRank)
                .filter(excess -> Math.abs(excess) > SLACK_GBPS)
                .findFirst()
                .orElse(0));
    }

    /** Carrying traffic outranks saving power. */
    public boolean betterThan(Design other) {
        int traffic = compareTraffic(other);
        return traffic != 0 ? traffic < 0 : power().totalW() < other.power().totalW();
    }

    /** One direction's signal: as the convex stage set it, or else the narrowest for its load. */
    public Signal signal(Channel channel, boolean back) {
        Channel.Tuning tuning = channel.tuning(back);
        Transponder transponder = problem.physics().transponder();
        return tuning == null
                ? transponder.narrowest(channel.mode(), channel.gbps(back))
                : transponder.signal(channel.mode(), tuning.subcarriers());
    }

    public Power power() {
        Physics physics = problem.physics();
        BitSet lit = new BitSet();
        IntStream.range(0, problem.topology().fibreCount())
                .filter(problem.topology()::alwaysLit)
                .forEach(lit::set);
        double transpondersW = 0;
        for (boolean back : directions()) {
            for (Channel channel : channels) {
                transpondersW += signal(channel, back).watts();
                IntStream.of(channel.fibres(back)).forEach(lit::set);
            }
        }
        double groomedGbps = rides.stream()
                .mapToDouble(ride -> ride.gbps() * ride.switches())
                .sum();
        return Power.of(
                transpondersW,
                groomedGbps * physics.groomingWPerGbps(),
                lit.stream().mapToDouble(physics::amplifiersW).sum());
    }

    /** For each leg of one of a ride's chains, whether the ride takes it in the twin's direction. */
    public boolean[] directionsOf(Ride<Channel> ride, List<Channel> chain) {
        boolean[] back = new boolean[chain.size()];
        int node = ride.need().from();
        for (int leg = 0; leg < back.length; leg++) {
            int[] fibres = chain.get(leg).fibres();
            back[leg] = problem.topology().tail(fibres[0]) != node;
            node = problem.topology().otherEnd(fibres, node);
        }
        return back;
    }

    private void recount() {
        Set<Channel> used = new LinkedHashSet<>();
        for (Ride<Channel> ride : rides) {
            for (List<Channel> chain : ride.chains()) {
                boolean[] back = directionsOf(ride, chain);
                for (int leg = 0; leg < back.length; leg++) {
                    Channel channel = chain.get(leg);
                    if (used.add(channel)) {
                        channel.setGbps(false, 0);
                        channel.setGbps(true, 0);
                    }
                    channel.setGbps(back[leg], channel.gbps(back[leg]) + ride.gbps());
                }
            }
        }
        channels.clear();
        channels.addAll(used);
    }
}
