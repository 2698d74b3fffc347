package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Topology;
import java.util.BitSet;
import java.util.Collections;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The links and nodes that a route must keep off: those that its demand avoids, and those of routes that it must stay apart from. */
public final class Exclusion {
    private final Topology topology;
    private final BitSet links = new BitSet();
    private final BitSet nodes = new BitSet();

    public Exclusion(Topology topology) {
        this.topology = topology;
    }

    /** What a demand avoids, or null if that is nothing. */
    static @Nullable Exclusion avoidedBy(Topology topology, RequiredRoute route) {
        if (route.avoidLinks().isEmpty() && route.avoidNodes().isEmpty()) {
            return null;
        }
        Exclusion avoided = new Exclusion(topology);
        route.avoidNodes().forEach(node -> avoided.nodes.set(topology.node(node)));
        IntStream.range(0, topology.fibreCount())
                .filter(fibre ->
                        route.avoidLinks().contains(topology.link(fibre).id()))
                .forEach(fibre -> avoided.links.set(fibre / 2));
        return avoided;
    }

    public Exclusion add(Exclusion other) {
        links.or(other.links);
        nodes.or(other.nodes);
        return this;
    }

    /** Excludes what a partner's fibres put at risk. */
    public Exclusion add(int[] partnerFibres, Separation separation) {
        Protection protection = separation.disjoint();
        for (int fibre : partnerFibres) {
            links.set(fibre / 2);
            if (protection.avoidsNodes()) {
                IntStream.of(topology.tail(fibre), topology.head(fibre))
                        .filter(node -> !separation.mayShare().contains(node))
                        .forEach(nodes::set);
            }
            if (protection.avoidsRisks() && !topology.link(fibre).riskGroups().isEmpty()) {
                addRisksOf(topology.link(fibre));
            }
        }
        return this;
    }

    public boolean allows(int fibre) {
        return !links.get(fibre / 2) && !nodes.get(topology.head(fibre)) && !nodes.get(topology.tail(fibre));
    }

    public boolean allows(int[] route) {
        for (int fibre : route) {
            if (!allows(fibre)) {
                return false;
            }
        }
        return true;
    }

    private void addRisksOf(Link link) {
        for (int fibre = 0; fibre < topology.fibreCount(); fibre += 2) {
            if (!Collections.disjoint(topology.link(fibre).riskGroups(), link.riskGroups())) {
                links.set(fibre / 2);
            }
        }
    }
}
