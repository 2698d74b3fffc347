package io.wattpath.planner.tpa.program;

import io.wattpath.planner.physics.CodeRate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The greatest convex function of log modulation and log code rate that lies nowhere above the logarithm of the
 * threshold table. It stands in for the paper's fitted curve, which misses the table by up to 3 dB.
 */
public final class ThresholdEnvelope {
    private static final double TOLERANCE = 1e-9;

    /** The envelope is the highest of its facets. */
    public record Facet(double constant, double perLogModulation, double perLogCodeRate) {
        public double at(double logModulation, double logCodeRate) {
            return constant + perLogModulation * logModulation + perLogCodeRate * logCodeRate;
        }
    }

    private record TableEntry(double logModulation, double logCodeRate, double logSnr) {}

    private final Map<List<Integer>, List<Facet>> known = new HashMap<>();

    /** The facets over a range of modulation levels, both included. */
    public List<Facet> facets(int lowest, int highest) {
        return known.computeIfAbsent(List.of(lowest, highest), range -> find(lowest, highest));
    }

    /** Tries the plane through every three entries. A single level is drawn out sideways, to make its facets flat. */
    private static List<Facet> find(int lowest, int highest) {
        List<TableEntry> table = new ArrayList<>();
        for (int level = lowest; level <= Math.max(highest, lowest + 1); level++) {
            for (CodeRate rate : CodeRate.values()) {
                double logSnr = Math.log(rate.requiredSnr(Math.min(level, highest)));
                table.add(new TableEntry(Math.log(level), Math.log(rate.ratio()), logSnr));
            }
        }
        List<Facet> facets = new ArrayList<>();
        for (int a = 0; a < table.size(); a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    Facet plane = plane(table.get(a), table.get(b), table.get(c));
                    if (plane != null && supports(plane, table) && isNew(plane, facets)) {
                        facets.add(plane);
                    }
                }
            }
        }
        return facets;
    }

    private static @Nullable Facet plane(TableEntry a, TableEntry b, TableEntry c) {
        double x1 = b.logModulation - a.logModulation;
        double y1 = b.logCodeRate - a.logCodeRate;
        double x2 = c.logModulation - a.logModulation;
        double y2 = c.logCodeRate - a.logCodeRate;
        double area = x1 * y2 - x2 * y1;
        if (Math.abs(area) < TOLERANCE) {
            return null;
        }
        double perX = ((b.logSnr - a.logSnr) * y2 - (c.logSnr - a.logSnr) * y1) / area;
        double perY = ((c.logSnr - a.logSnr) * x1 - (b.logSnr - a.logSnr) * x2) / area;
        return new Facet(a.logSnr - perX * a.logModulation - perY * a.logCodeRate, perX, perY);
    }

    private static boolean supports(Facet plane, List<TableEntry> table) {
        for (TableEntry point : table) {
            if (plane.at(point.logModulation, point.logCodeRate) > point.logSnr + TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNew(Facet plane, List<Facet> facets) {
        for (Facet facet : facets) {
            if (Math.abs(facet.perLogModulation - plane.perLogModulation) < TOLERANCE
                    && Math.abs(facet.perLogCodeRate - plane.perLogCodeRate) < TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
