package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.estimate.Sizing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A lit lightpath, and how far it can grow where it is.
 *
 * @param slotGhz what it takes now
 * @param maxSlotGhz the widest that leaves the other lightpaths on its route their half of the gaps between them
 * @param maxGbps the most that its mode is expected to carry over its route
 */
record LitLightpath(PlannedLightpath lightpath, double centerGhz, double slotGhz, double maxSlotGhz, double maxGbps) {
    private static final int BISECTIONS = 6;

    /** The lit lightpaths of one route; {@code sizing} says whether a wider signal still reaches. */
    static List<LitLightpath> of(Design lit, Route route, List<PlannedLightpath> lightpaths, Sizing sizing) {
        Physics physics = lit.problem().physics();
        List<PlannedLightpath> rising = lightpaths.stream()
                .sorted(Comparator.comparingDouble(PlannedLightpath::centerThz))
                .toList();
        double[] centers = rising.stream()
                .mapToDouble(lightpath -> physics.band().offsetGhz(lightpath.centerThz()))
                .toArray();
        double[] slots = rising.stream()
                .mapToDouble(
                        lightpath -> lightpath.narrowest(physics.transponder()).slotGhz())
                .toArray();
        List<LitLightpath> inPlace = new ArrayList<>();
        for (int i = 0; i < centers.length; i++) {
            double gapGhz = Double.POSITIVE_INFINITY;
            for (int other = i - 1; other <= i + 1; other += 2) {
                if (other >= 0 && other < centers.length) {
                    gapGhz = Math.min(gapGhz, Math.abs(centers[other] - centers[i]) - (slots[other] + slots[i]) / 2);
                }
            }
            inPlace.add(new LitLightpath(
                    rising.get(i),
                    centers[i],
                    slots[i],
                    slots[i] + Math.max(0, gapGhz),
                    maxGbps(physics.transponder(), sizing, route, rising.get(i))));
        }
        return inPlace;
    }

    /** The most that it carries with so much room around its centre; negative if it has lost its place. */
    double capacityGbps(Transponder transponder, double roomGhz) {
        double widest = roomGhz >= slotGhz - SpectrumOccupancy.LIT_SLACK_GHZ
                ? Math.max(slotGhz, Math.min(roomGhz, maxSlotGhz))
                : roomGhz;
        return Math.min(maxGbps, transponder.capacityGbps(lightpath.mode(), widest));
    }

    private static double maxGbps(Transponder transponder, Sizing sizing, Route route, PlannedLightpath lightpath) {
        double low = lightpath.peakGbps();
        double high = transponder.capacityGbps(lightpath.mode());
        if (transponder.hasCatalogue() || sizing.reaches(route, transponder.narrowest(lightpath.mode(), high))) {
            return high;
        }
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (sizing.reaches(route, transponder.narrowest(lightpath.mode(), middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
