package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Topology;
import java.util.BitSet;
import java.util.Collections;
import java.util.stream.IntStream;

/** The links and nodes that a route must keep off to be disjoint from its partner. */
public final class Exclusion {
    private final Topology topology;
    private final BitSet links = new BitSet();
    private final BitSet nodes = new BitSet();

    public Exclusion(Topology topology) {
        this.topology = topology;
    }

    /** Excludes what a partner's fibres put at risk. The demand's own ends are shared by necessity. */
    public Exclusion add(int[] partnerFibres, Protection protection, int source, int target) {
        for (int fibre : partnerFibres) {
            links.set(fibre / 2);
            if (protection.avoidsNodes()) {
                IntStream.of(topology.tail(fibre), topology.head(fibre))
                        .filter(node -> node != source && node != target)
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
