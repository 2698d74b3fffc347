package io.wattpath.planner.plan;

import org.jspecify.annotations.Nullable;

/**
 * A plan's headline figures.
 *
 * @param tur transponder utilisation ratio: the load on all lightpaths over their transponders' full capacity
 * @param tgr traffic grooming ratio: transponders that grooming saves, over those that are part-filled without it
 * @param worstMarginDb null when nothing is lit
 * @param meanStretch a flow's length over that of its shortest route, weighted by rate; backups are not counted
 * @param unprotectedGbps protected traffic that has no backup for now; null when there is none
 */
public record Statistics(
        double carriedGbps,
        double blockedGbps,
        double groomedGbps,
        int litFibres,
        int fibres,
        double tur,
        double tgr,
        @Nullable Double worstMarginDb,
        double meanStretch,
        double worstStretch,
        @Nullable Double unprotectedGbps) {
    public Statistics(
            double carriedGbps,
            double blockedGbps,
            double groomedGbps,
            int litFibres,
            int fibres,
            double tur,
            double tgr,
            @Nullable Double worstMarginDb,
            double meanStretch,
            double worstStretch) {
        this(
                carriedGbps,
                blockedGbps,
                groomedGbps,
                litFibres,
                fibres,
                tur,
                tgr,
                worstMarginDb,
                meanStretch,
                worstStretch,
                null);
    }
}
