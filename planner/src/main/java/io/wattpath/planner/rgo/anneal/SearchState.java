package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.estimate.Sizing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A routing and grooming of all traffic, with its cost in watts kept current. Every change is journalled, so that a
 * move can be tried and taken back. One thread uses a state at a time.
 */
final class SearchState {
    private static final int WORK_PER_REFIT = 12;

    final SearchNetwork network;
    final Sizing sizing;
    final Fitter fitter;
    final ChangeCosts costs;
    final List<Subflow> subflows = new ArrayList<>();
    final List<VirtualLink> virtualLinks = new ArrayList<>();

    final Separations separations;

    /** Sections that no lightpath may take for now. */
    final BitSet barred = new BitSet();

    /** Steps done so far, in units of about one edge looked at. It stands in for time, and is the same everywhere. */
    long work;

    /** Whether moves that an estimate finds hopeless are given up early. In a large problem they always are. */
    boolean screened;

    private final @Nullable PinnedFitter pinned;
    private final @Nullable StateCheck check;
    private final Topology topology;
    private final double[] sectionW;
    private final int[] users;
    private final List<List<VirtualLink>> leaving;
    private final List<List<VirtualLink>> arriving;
    private final LinksBySection bySection;
    private final List<Runnable> journal = new ArrayList<>();
    private final List<VirtualLink> maybeEmpty = new ArrayList<>();
    private double costW;
    private double amplifiersW;
    private int switches;
    private long move;

    /** A point to roll back to. */
    record Mark(int changes, double costW) {}

    SearchState(SearchNetwork network, Sizing sizing, Fitter fitter, ChangeCosts costs) {
        this.network = network;
        this.sizing = sizing;
        pinned = network.problem.pinned().isEmpty() ? null : new PinnedFitter(network.problem, sizing, fitter);
        this.fitter = pinned == null ? fitter : pinned;
        this.costs = costs;
        screened = Budget.isLarge(network.problem);
        topology = network.topology;
        separations = new Separations(network.problem);
        sectionW = IntStream.range(0, topology.fibreCount())
                .mapToDouble(costs.sectionW())
                .toArray();
        bySection = new LinksBySection(topology);
        users = new int[sectionW.length];
        leaving = Stream.<List<VirtualLink>>generate(ArrayList::new)
                .limit(topology.nodeCount())
                .toList();
        arriving = network.duplex
                ? leaving
                : Stream.<List<VirtualLink>>generate(ArrayList::new)
                        .limit(topology.nodeCount())
                        .toList();
        check = network.checked ? new StateCheck(this) : null;
        if (pinned != null) {
            pinned.offer((route, gbps) -> virtualLinkOn(route).pinnedGbps = gbps);
            journal.clear();
        }
    }

    /** A fit of a route's other lightpaths, joined with its pinned ones. */
    Fit withPinned(Route route, Fit others) {
        return pinned == null ? others : pinned.with(route, others);
    }

    double costW() {
        return costW;
    }

    /** The share of the cost that is for lit sections. */
    double amplifiersW() {
        return amplifiersW;
    }

    /** A number that changes whenever a move ends. */
    long move() {
        return move;
    }

    /** Whether any flow path changes virtual link on its way. */
    boolean anyGroomed() {
        return switches > 0;
    }

    boolean lit(int section) {
        return users[section] > 0;
    }

    int users(int section) {
        return users[section];
    }

    double wakeW(int section) {
        return users[section] > 0 ? 0 : sectionW[section];
    }

    double sleepW(int section) {
        return sectionW[section] - wakeW(section);
    }

    /** The virtual links that traffic can take from a node; under duplex, all that end there. */
    List<VirtualLink> leaving(int node) {
        return leaving.get(node);
    }

    List<VirtualLink> arriving(int node) {
        return arriving.get(node);
    }

    /** Within a move, some virtual links may be empty. */
    List<VirtualLink> virtualLinksWithTraffic() {
        work += virtualLinks.size();
        return virtualLinks.stream()
                .filter(virtualLink -> !virtualLink.paths.isEmpty())
                .toList();
    }

    /** The virtual links that have a lightpath on any of some sections. */
    List<VirtualLink> virtualLinksOn(BitSet sections) {
        List<VirtualLink> found = new ArrayList<>();
        scanVirtualLinks();
        BitSet indices = bySection.on(sections);
        for (int index = indices.nextSetBit(0); index >= 0; index = indices.nextSetBit(index + 1)) {
            if (virtualLinks.get(index).fit.count() > 0) {
                found.add(virtualLinks.get(index));
            }
        }
        return found;
    }

    /** Counts the work of a glance at every virtual link. Where most moves end with that, it must not weigh too much. */
    void scanVirtualLinks() {
        work += virtualLinks.size() / (screened ? 16 : 1);
    }

    Mark mark() {
        return new Mark(journal.size(), costW);
    }

    void rollBack(Mark mark) {
        while (journal.size() > mark.changes()) {
            journal.remove(journal.size() - 1).run();
        }
        costW = mark.costW();
        if (check != null) {
            check.sums();
        }
    }

    /** Ends a move, keeping whatever has not been rolled back. Virtual links that it left empty go. */
    void commit() {
        for (VirtualLink virtualLink : maybeEmpty) {
            if (virtualLink.paths.isEmpty() && virtualLink.index >= 0 && virtualLink.pinnedGbps == 0) {
                unlist(virtualLink);
            }
        }
        journal.clear();
        maybeEmpty.clear();
        separations.forgetLifted();
        move++;
        if (check != null) {
            check.whole();
        }
    }

    /** The open virtual link on a route, which is made if there is none. Under duplex it may run the other way. */
    VirtualLink virtualLinkOn(Route wanted) {
        Route route = network.duplex && wanted.from() > wanted.to()
                ? sizing.route(Topology.reversed(wanted.fibres()))
                : wanted;
        for (VirtualLink virtualLink : leaving(route.from())) {
            if (virtualLink.to == route.to() && virtualLink.closedIn != move && virtualLink.route.equals(route)) {
                return virtualLink;
            }
        }
        VirtualLink virtualLink = new VirtualLink(route);
        virtualLink.index = virtualLinks.size();
        virtualLink.reach = network.reach(route.fibres());
        virtualLinks.add(virtualLink);
        bySection.note(virtualLink);
        leaving(virtualLink.from).add(virtualLink);
        arriving(virtualLink.to).add(virtualLink);
        maybeEmpty.add(virtualLink);
        journal.add(() -> unlist(virtualLink));
        return virtualLink;
    }

    /** Puts a flow path on a chain. Returns the virtual link that had no room, after which the caller rolls back; else null. */
    @Nullable
    VirtualLink lay(FlowPath path, VirtualLink[] chain) {
        assign(path, chain);
        int node = path.subflow.request.from();
        for (VirtualLink leg : chain) {
            if (!addLoad(leg, node, path.subflow.gbps)) {
                return leg;
            }
            node = leg.otherEnd(node);
        }
        return null;
    }

    /** Puts a subflow on given chains. Returns whether it fits; if not, nothing has changed. */
    boolean lay(Subflow subflow, VirtualLink[] working, VirtualLink[] backup) {
        Mark start = mark();
        boolean fits = lay(subflow.working, working) == null
                && (subflow.backup == null || lay(subflow.backup, backup) == null);
        if (!fits) {
            rollBack(start);
        }
        return fits;
    }

    /** Puts a flow path on a chain and leaves loads and fits to the caller, who sets up many at once. */
    void assign(FlowPath path, VirtualLink[] chain) {
        separations.note(path);
        path.legs = chain;
        for (VirtualLink leg : chain) {
            leg.paths.add(path);
        }
        costW += pathW(path);
        switches += chain.length - 1;
        journal.add(() -> {
            switches -= chain.length - 1;
            for (VirtualLink leg : chain) {
                leg.paths.remove(leg.paths.lastIndexOf(path));
            }
            path.legs = FlowPath.NO_LEGS;
        });
    }

    /** Takes a subflow off the network. */
    void lift(Subflow subflow) {
        if (subflow.carried()) {
            lift(subflow.working);
            if (subflow.backup != null) {
                lift(subflow.backup);
            }
        }
    }

    /** Moves a virtual link and its flow paths to another route between the same nodes, if they fit there. */
    boolean reroute(VirtualLink virtualLink, Route route) {
        return (virtualLink.pinnedGbps == 0 || route.equals(virtualLink.route))
                && refit(virtualLink, route, virtualLink.gbps, virtualLink.backGbps);
    }

    /** Frees a virtual link's fibres and transponders until it is rerouted. */
    void suspend(VirtualLink virtualLink) {
        install(virtualLink, Fit.NONE, virtualLink.gbps, virtualLink.backGbps);
    }

    /** Gives a virtual link a transponder without flow paths, or ends that. Returns whether it fits. */
    boolean hold(VirtualLink virtualLink, boolean held) {
        virtualLink.held = held;
        journal.add(() -> virtualLink.held = !held);
        return reroute(virtualLink, virtualLink.route);
    }

    /** Sets a virtual link's loads and fit as given. */
    void install(VirtualLink virtualLink, Fit fit, double gbps, double backGbps) {
        take(virtualLink.route, virtualLink.fit, -1);
        replace(virtualLink, virtualLink.route, fit, gbps, backGbps);
    }

    /** The fit that a virtual link would have with other loads, or null. Nothing changes. */
    @Nullable
    Fit quote(VirtualLink virtualLink, double gbps, double backGbps) {
        work += WORK_PER_REFIT + virtualLink.fibres().length;
        fitter.take(virtualLink.route, virtualLink.fit, -1);
        Fit fit = fitter.fit(virtualLink.route, gbps, backGbps);
        fitter.take(virtualLink.route, virtualLink.fit, 1);
        return fit;
    }

    /** Sets a virtual link's route and loads, if it can be fitted so; otherwise changes nothing. */
    boolean refit(VirtualLink virtualLink, Route route, double gbps, double backGbps) {
        work += WORK_PER_REFIT + route.fibres().length;
        if (!barred.isEmpty()
                && IntStream.of(route.fibres()).map(topology::section).anyMatch(barred::get)) {
            return false;
        }
        take(virtualLink.route, virtualLink.fit, -1);
        Fit fit = virtualLink.paths.isEmpty() && !virtualLink.held ? Fit.NONE : fitter.fit(route, gbps, backGbps);
        if (fit == null) {
            take(virtualLink.route, virtualLink.fit, 1);
            return false;
        }
        replace(virtualLink, route, fit, gbps, backGbps);
        return true;
    }

    private void replace(VirtualLink virtualLink, Route route, Fit fit, double gbps, double backGbps) {
        Route oldRoute = virtualLink.route;
        Fit oldFit = virtualLink.fit;
        double oldGbps = virtualLink.gbps;
        double oldBackGbps = virtualLink.backGbps;
        set(virtualLink, route, fit, gbps, backGbps);
        journal.add(() -> {
            take(route, fit, -1);
            set(virtualLink, oldRoute, oldFit, oldGbps, oldBackGbps);
        });
    }

    private void set(VirtualLink virtualLink, Route route, Fit fit, double gbps, double backGbps) {
        if (!virtualLink.route.equals(route)) {
            virtualLink.reach = network.reach(route.fibres());
            bySection.note(virtualLink);
        }
        virtualLink.route = route;
        virtualLink.fit = fit;
        virtualLink.gbps = gbps;
        virtualLink.backGbps = backGbps;
        take(route, fit, 1);
    }

    private void take(Route route, Fit fit, int sign) {
        if (fit.count() == 0) {
            return;
        }
        double changeW = sign * fit.costW() + fitter.take(route, fit, sign);
        for (int fibre : route.fibres()) {
            int section = topology.section(fibre);
            int before = users[section];
            users[section] = before + sign;
            if (before == 0 || before + sign == 0) {
                changeW += sign * sectionW[section];
                amplifiersW += sign * sectionW[section];
            }
        }
        costW += changeW;
    }

    private void lift(FlowPath path) {
        VirtualLink[] chain = path.legs;
        costW -= pathW(path);
        path.legs = FlowPath.NO_LEGS;
        switches -= chain.length - 1;
        journal.add(() -> {
            path.legs = chain;
            switches += chain.length - 1;
        });
        int node = path.subflow.request.from();
        for (VirtualLink leg : chain) {
            work += leg.paths.size() / 8;
            leg.paths.remove(leg.paths.lastIndexOf(path));
            journal.add(() -> leg.paths.add(path));
            maybeEmpty.add(leg);
            addLoad(leg, node, -path.subflow.gbps);
            node = leg.otherEnd(node);
        }
    }

    private boolean addLoad(VirtualLink virtualLink, int entry, double changeGbps) {
        boolean empty = virtualLink.paths.isEmpty();
        double gbps = empty ? 0 : Math.max(0, virtualLink.gbps + (entry == virtualLink.from ? changeGbps : 0));
        double backGbps = empty ? 0 : Math.max(0, virtualLink.backGbps + (entry == virtualLink.from ? 0 : changeGbps));
        if (refit(virtualLink, virtualLink.route, gbps, backGbps)) {
            return true;
        }
        if (changeGbps < 0) {
            install(virtualLink, virtualLink.fit, gbps, backGbps); // what carried more carries less
        }
        return changeGbps < 0;
    }

    double pathW(FlowPath path) {
        Subflow subflow = path.subflow;
        boolean moved = subflow.litStops != 0 && path == subflow.working && path.stops() != subflow.litStops;
        return network.groomingWPerGbps * subflow.gbps * (path.legs.length - 1) + (moved ? costs.moveW() : 0);
    }

    private void unlist(VirtualLink virtualLink) {
        VirtualLink last = virtualLinks.remove(virtualLinks.size() - 1);
        if (last != virtualLink) {
            virtualLinks.set(virtualLink.index, last);
            last.index = virtualLink.index;
            bySection.note(last);
        }
        virtualLink.index = -1;
        bySection.note(virtualLink);
        leaving(virtualLink.from).remove(virtualLink);
        arriving(virtualLink.to).remove(virtualLink);
    }
}
