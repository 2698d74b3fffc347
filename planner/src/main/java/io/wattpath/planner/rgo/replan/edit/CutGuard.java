package io.wattpath.planner.rgo.replan.edit;

import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.rgo.replan.edit.EditableLightpath.LitSetting;
import io.wattpath.planner.routers.BundleLoad;
import io.wattpath.planner.routers.Commodity;
import io.wattpath.planner.routers.FirstSecond;
import io.wattpath.planner.routers.Fullest;
import io.wattpath.planner.routers.Outages;
import io.wattpath.planner.routers.TrunkGraph;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows edits to a lit network, and tells whether any cut would now lose more of today's traffic than it does today. */
public final class CutGuard {
    private final NetworkAsLit network;
    private final TrunkGraph graph;
    private final Losses byIgp;
    private final Losses byTunnels;

    /** What each cut loses under one kind of routing. */
    private final class Losses {
        final FirstSecond routers;
        final double[] todayGbps;

        Losses(FirstSecond routers) {
            this.routers = routers;
            todayGbps = IntStream.range(0, graph.outages().count())
                    .mapToDouble(routers::lostGbps)
                    .toArray();
        }

        boolean worse(int cut) {
            return routers.lostGbps(cut) > todayGbps[cut] + Tolerance.GBPS;
        }
    }

    public CutGuard(NetworkAsLit network) {
        this.network = network;
        graph = new TrunkGraph(new Outages(network.topology, Outage.all(network.scenario)));
        network.lightpaths.forEach(each -> count(each, each.setting, 1));
        List<Commodity> traffic = network.flowing;
        byIgp = new Losses(FirstSecond.underIgp(network.scenario, graph, traffic));
        byTunnels = new Losses(FirstSecond.withTunnels(graph, traffic));
    }

    /** As the network's own routers do it, after the edits so far. */
    public FirstSecond routers() {
        return (network.scenario.parameters().igp() ? byIgp : byTunnels).routers;
    }

    /** The traffic that it guards. */
    public double flowingGbps() {
        return network.flowing.stream().mapToDouble(Commodity::gbps).sum();
    }

    /** The fullest bundles after the edits so far. Under IGP routing, loads are the routers' own, whatever the plan admits. */
    public Fullest fullest(Supplier<Optional<BundleLoad>> ofFlows) {
        return Fullest.of(
                network.scenario.parameters().igp() ? routers().fullest(Outages.NONE) : ofFlows.get(), routers());
    }

    /** What a cut loses with no edit. */
    public double todayGbps(int cut) {
        return (network.scenario.parameters().igp() ? byIgp : byTunnels).todayGbps[cut];
    }

    public void take(List<Edit> edits) {
        edits.forEach(edit -> {
            count(edit.lightpath(), edit.after(), 1);
            count(edit.lightpath(), edit.before(), -1);
        });
    }

    public void takeBack(List<Edit> edits) {
        edits.forEach(edit -> {
            count(edit.lightpath(), edit.before(), 1);
            count(edit.lightpath(), edit.after(), -1);
        });
    }

    /** The cuts that lose more. Under IGP, so does one from which even the best tunnels would save less than today. */
    public IntStream worsened() {
        return IntStream.range(1, graph.outages().count())
                .filter(cut -> network.scenario.parameters().igp()
                        ? byIgp.worse(cut) || (byIgp.routers.lostGbps(cut) > 0 && byTunnels.worse(cut))
                        : byTunnels.worse(cut));
    }

    /** Whether routers that follow shortest paths would lose more, with every link up or in any cut. */
    boolean needsTunnels() {
        return IntStream.range(0, graph.outages().count()).anyMatch(byIgp::worse);
    }

    private void count(EditableLightpath lightpath, @Nullable LitSetting setting, int sign) {
        if (setting != null && lightpath.inService(network.topology)) {
            graph.add(lightpath.routeKey(), sign * lightpath.freeLineGbps(setting));
        }
    }
}
