package io.wattpath.planner.search;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.sizing.Route;
import io.wattpath.planner.sizing.Sizing;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A routing and grooming of all traffic, with its cost in watts kept current. Every change is journalled, so that a
 * move can be tried and taken back. One thread uses a state at a time.
 */
final class State {
    private static final int WORK_PER_REFIT = 12;

    final Terrain terrain;
    final Sizing sizing;
    final Fitter fitter;
    final Tariff tariff;
    final List<Part> parts = new ArrayList<>();
    final List<Trunk> trunks = new ArrayList<>();

    /** Steps done so far, in units of about one edge looked at. It stands in for time, and is the same everywhere. */
    long work;

    private final Topology topology;
    private final double[] laneW;
    private final int[] users;
    private final List<List<Trunk>> leaving;
    private final List<List<Trunk>> arriving;
    private final List<Runnable> journal = new ArrayList<>();
    private final List<Trunk> maybeEmpty = new ArrayList<>();
    private final List<Part> touched = new ArrayList<>();
    private double costW;
    private double amplifiersW;
    private long move;

    /** A point to roll back to. */
    record Mark(int changes, double costW) {}

    State(Terrain terrain, Sizing sizing, Fitter fitter, Tariff tariff) {
        this.terrain = terrain;
        this.sizing = sizing;
        this.fitter = fitter;
        this.tariff = tariff;
        topology = terrain.topology;
        laneW = IntStream.range(0, topology.fibreCount())
                .mapToDouble(tariff.laneW())
                .toArray();
        users = new int[laneW.length];
        leaving = Stream.<List<Trunk>>generate(ArrayList::new)
                .limit(topology.nodeCount())
                .toList();
        arriving = terrain.duplex
                ? leaving
                : Stream.<List<Trunk>>generate(ArrayList::new)
                        .limit(topology.nodeCount())
                        .toList();
    }

    double costW() {
        return costW;
    }

    /** The part of the cost that is for lit lanes. */
    double amplifiersW() {
        return amplifiersW;
    }

    /** A number that changes whenever a move ends. */
    long move() {
        return move;
    }

    boolean lit(int lane) {
        return users[lane] > 0;
    }

    int users(int lane) {
        return users[lane];
    }

    double wakeW(int lane) {
        return users[lane] > 0 ? 0 : laneW[lane];
    }

    /** The trunks that traffic can take from a node; under duplex, all that end there. */
    List<Trunk> leaving(int node) {
        return leaving.get(node);
    }

    List<Trunk> arriving(int node) {
        return arriving.get(node);
    }

    Mark mark() {
        return new Mark(journal.size(), costW);
    }

    void rollBack(Mark mark) {
        while (journal.size() > mark.changes()) {
            journal.remove(journal.size() - 1).run();
        }
        costW = mark.costW();
    }

    /** Ends a move, keeping whatever has not been rolled back. Trunks that it left empty go. */
    void commit() {
        for (Trunk trunk : maybeEmpty) {
            if (trunk.riders.isEmpty() && trunk.index >= 0) {
                unlist(trunk);
            }
        }
        journal.clear();
        maybeEmpty.clear();
        touched.clear();
        move++;
    }

    /** Negative if this move carries more traffic than before it, weighing the most urgent first; 0 if the same. */
    int trafficChange() {
        NavigableMap<Integer, Double> lostByRank = null;
        for (Part part : touched) {
            if (part.carried() != part.wasCarried) {
                lostByRank = lostByRank != null ? lostByRank : new TreeMap<>();
                lostByRank.merge(part.need.rank(), part.wasCarried ? part.gbps : -part.gbps, Double::sum);
            }
        }
        return lostByRank == null
                ? 0
                : lostByRank.values().stream()
                        .filter(lost -> Math.abs(lost) > 1e-9)
                        .findFirst()
                        .map(lost -> lost > 0 ? 1 : -1)
                        .orElse(0);
    }

    /** The open trunk on a route, which is made if there is none. Under duplex it may run the other way. */
    Trunk trunkOn(Route wanted) {
        Route route = terrain.duplex && wanted.from() > wanted.to()
                ? sizing.route(Topology.reversed(wanted.fibres()))
                : wanted;
        for (Trunk trunk : leaving(route.from())) {
            if (trunk.to == route.to() && trunk.closedIn != move && trunk.route.equals(route)) {
                return trunk;
            }
        }
        Trunk trunk = new Trunk(route);
        trunk.index = trunks.size();
        trunks.add(trunk);
        leaving(trunk.from).add(trunk);
        arriving(trunk.to).add(trunk);
        maybeEmpty.add(trunk);
        journal.add(() -> unlist(trunk));
        return trunk;
    }

    /** Puts a strand on a chain. Returns the trunk that had no room, after which the caller rolls back; else null. */
    @Nullable
    Trunk lay(Strand strand, Trunk[] chain) {
        board(strand, chain);
        int node = strand.part.need.from();
        for (Trunk leg : chain) {
            if (!addLoad(leg, node, strand.part.gbps)) {
                return leg;
            }
            node = leg.otherEnd(node);
        }
        return null;
    }

    /** Puts a strand on a chain and leaves loads and fits to the caller, who sets up many at once. */
    void board(Strand strand, Trunk[] chain) {
        touch(strand.part);
        strand.legs = chain;
        for (Trunk leg : chain) {
            leg.riders.add(strand);
        }
        costW += strandW(strand);
        journal.add(() -> {
            for (Trunk leg : chain) {
                leg.riders.remove(leg.riders.lastIndexOf(strand));
            }
            strand.legs = Strand.NO_LEGS;
        });
    }

    /** Takes a part off the network. */
    void lift(Part part) {
        if (part.carried()) {
            touch(part);
            lift(part.working);
            if (part.backup != null) {
                lift(part.backup);
            }
        }
    }

    /** Moves a trunk and its riders to another route between the same nodes, if they fit there. */
    boolean reroute(Trunk trunk, Route route) {
        return refit(trunk, route, trunk.gbps, trunk.backGbps);
    }

    /** Frees a trunk's fibres and transponders until it is rerouted. */
    void suspend(Trunk trunk) {
        install(trunk, Fit.NONE, trunk.gbps, trunk.backGbps);
    }

    /** Gives a trunk a transponder without riders, or ends that. Returns whether it fits. */
    boolean hold(Trunk trunk, boolean held) {
        trunk.held = held;
        journal.add(() -> trunk.held = !held);
        return reroute(trunk, trunk.route);
    }

    /** Sets a trunk's loads and fit as given. */
    void install(Trunk trunk, Fit fit, double gbps, double backGbps) {
        take(trunk.route, trunk.fit, -1);
        replace(trunk, trunk.route, fit, gbps, backGbps);
    }

    /** Sets a trunk's route and loads, if it can be fitted so; otherwise changes nothing. */
    boolean refit(Trunk trunk, Route route, double gbps, double backGbps) {
        work += WORK_PER_REFIT + route.fibres().length;
        take(trunk.route, trunk.fit, -1);
        Fit fit = trunk.riders.isEmpty() && !trunk.held ? Fit.NONE : fitter.fit(route, gbps, backGbps);
        if (fit == null) {
            take(trunk.route, trunk.fit, 1);
            return false;
        }
        replace(trunk, route, fit, gbps, backGbps);
        return true;
    }

    private void replace(Trunk trunk, Route route, Fit fit, double gbps, double backGbps) {
        Route oldRoute = trunk.route;
        Fit oldFit = trunk.fit;
        double oldGbps = trunk.gbps;
        double oldBackGbps = trunk.backGbps;
        set(trunk, route, fit, gbps, backGbps);
        journal.add(() -> {
            take(route, fit, -1);
            set(trunk, oldRoute, oldFit, oldGbps, oldBackGbps);
        });
    }

    private void set(Trunk trunk, Route route, Fit fit, double gbps, double backGbps) {
        trunk.route = route;
        trunk.fit = fit;
        trunk.gbps = gbps;
        trunk.backGbps = backGbps;
        take(route, fit, 1);
    }

    private void take(Route route, Fit fit, int sign) {
        if (fit.count() == 0) {
            return;
        }
        double changeW = sign * fit.costW() + fitter.take(route, fit, sign);
        for (int fibre : route.fibres()) {
            int lane = topology.lane(fibre);
            int before = users[lane];
            users[lane] = before + sign;
            if (before == 0 || before + sign == 0) {
                changeW += sign * laneW[lane];
                amplifiersW += sign * laneW[lane];
            }
        }
        costW += changeW;
    }

    private void lift(Strand strand) {
        Trunk[] chain = strand.legs;
        costW -= strandW(strand);
        strand.legs = Strand.NO_LEGS;
        journal.add(() -> strand.legs = chain);
        int node = strand.part.need.from();
        for (Trunk leg : chain) {
            work += leg.riders.size() / 8;
            leg.riders.remove(leg.riders.lastIndexOf(strand));
            journal.add(() -> leg.riders.add(strand));
            maybeEmpty.add(leg);
            addLoad(leg, node, -strand.part.gbps);
            node = leg.otherEnd(node);
        }
    }

    private boolean addLoad(Trunk trunk, int entry, double changeGbps) {
        boolean empty = trunk.riders.isEmpty();
        double gbps = empty ? 0 : Math.max(0, trunk.gbps + (entry == trunk.from ? changeGbps : 0));
        double backGbps = empty ? 0 : Math.max(0, trunk.backGbps + (entry == trunk.from ? 0 : changeGbps));
        if (refit(trunk, trunk.route, gbps, backGbps)) {
            return true;
        }
        if (changeGbps < 0) {
            install(trunk, trunk.fit, gbps, backGbps); // what carried more carries less
        }
        return changeGbps < 0;
    }

    private double strandW(Strand strand) {
        Part part = strand.part;
        boolean moved = part.litStops != 0 && strand == part.working && strand.stops() != part.litStops;
        return terrain.groomingWPerGbps * part.gbps * (strand.legs.length - 1) + (moved ? tariff.moveW() : 0);
    }

    private void touch(Part part) {
        if (part.touchedIn != move) {
            part.touchedIn = move;
            part.wasCarried = part.carried();
            touched.add(part);
        }
    }

    private void unlist(Trunk trunk) {
        Trunk last = trunks.remove(trunks.size() - 1);
        if (last != trunk) {
            trunks.set(trunk.index, last);
            last.index = trunk.index;
        }
        trunk.index = -1;
        leaving(trunk.from).remove(trunk);
        arriving(trunk.to).remove(trunk);
    }
}
