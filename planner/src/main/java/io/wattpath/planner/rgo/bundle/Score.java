package io.wattpath.planner.rgo.bundle;

/**
 * How good some bundles are.
 *
 * @param costW their cost, with the watts of traffic in transit
 * @param blockedGbps what they lack with every link up
 * @param exposedGbps what they lack after cuts, summed over the cuts. With tunnels the worst cut counts twice, since it sets how much traffic is unprotected
 */
public record Score(double costW, double blockedGbps, double exposedGbps) {
    /** Lacking room with every link up counts for so many cuts. */
    static final double BLOCKED = 1000;

    private static final double SLACK_GBPS = 1e-3;

    double shortGbps() {
        return BLOCKED * blockedGbps + exposedGbps;
    }

    public boolean isShort() {
        return shortGbps() > 0;
    }

    double totalW(double penaltyW) {
        return costW + penaltyW * shortGbps();
    }

    /** Carrying traffic outranks protecting it, and that outranks saving power. */
    public boolean betterThan(Score other) {
        if (Math.abs(blockedGbps - other.blockedGbps) > SLACK_GBPS) {
            return blockedGbps < other.blockedGbps;
        }
        return Math.abs(exposedGbps - other.exposedGbps) > SLACK_GBPS
                ? exposedGbps < other.exposedGbps
                : costW < other.costW - 1e-6;
    }
}
