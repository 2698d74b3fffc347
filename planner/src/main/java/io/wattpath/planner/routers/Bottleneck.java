package io.wattpath.planner.routers;

/**
 * A metric inequality. Give every pair of nodes a length of at most 1, with no short cut through a third. Then the
 * traffic that is lost is at least the sum of rate × length over the traffic, less that of capacity × length over the
 * trunks, whichever trunks there are.
 */
public final class Bottleneck {
    private final int nodes;
    private final float[] lengths;
    private final double share;
    private double lostGbps;

    Bottleneck(int nodes, float[] lengths, double share) {
        this.nodes = nodes;
        this.lengths = lengths;
        this.share = share;
    }

    void offer(int from, int to, double gbps) {
        lostGbps += gbps * lengths[from * nodes + to];
    }

    /** The least that is lost; negative where there is room to spare. */
    public double lostGbps() {
        return lostGbps;
    }

    /** By how much more capacity between two nodes would lower that. */
    public double reliefGbps(int from, int to, double capacityGbps) {
        return share * capacityGbps * lengths[from * nodes + to];
    }

    /** Follows a change of capacity. */
    public void shift(double moreLostGbps) {
        lostGbps += moreLostGbps;
    }
}
