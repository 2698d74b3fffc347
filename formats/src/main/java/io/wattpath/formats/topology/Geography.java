package io.wattpath.formats.topology;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Places nodes that lack coordinates, and measures links that lack lengths. */
final class Geography {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final int RELAXING_ROUNDS = 50;

    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final Findings findings;

    /** Why the file's coordinates are of no use; empty if they are degrees, or if there are none. */
    private final String unusable;

    Geography(List<Site> given, boolean inPixels, Findings findings) {
        this.findings = findings;
        List<Site> placed = given.stream().filter(Site::isPlaced).toList();
        unusable = placed.isEmpty() ? "" : inPixels ? "the coordinates are pixels" : whyNotDegrees(placed);
        given.forEach(site -> sites.put(site.name(), unusable.isEmpty() ? site : site.at(Double.NaN, Double.NaN)));
        if (!unusable.isEmpty()) {
            findings.warn(unusable + ", so they are left out");
        }
    }

    Collection<Site> sites() {
        return sites.values();
    }

    /** Puts each node that has no coordinates at the mean of its neighbours, so a chain spreads evenly. */
    void placeFromNeighbours(List<Edge> edges) {
        Map<String, Set<String>> neighbours = new LinkedHashMap<>();
        for (Edge edge : edges) {
            for (List<String> ends : List.of(List.of(edge.from, edge.to), List.of(edge.to, edge.from))) {
                if (!site(ends.get(0)).isPlaced()) {
                    neighbours
                            .computeIfAbsent(ends.get(0), name -> new LinkedHashSet<>())
                            .add(ends.get(1));
                }
            }
        }
        for (int quietRounds = 0; quietRounds < RELAXING_ROUNDS; quietRounds++) {
            for (Map.Entry<String, Set<String>> node : neighbours.entrySet()) {
                List<Site> around = node.getValue().stream()
                        .map(this::site)
                        .filter(Site::isPlaced)
                        .toList();
                Site site = site(node.getKey());
                if (!around.isEmpty()) {
                    sites.put(site.name(), amid(site, around));
                    if (!site.isPlaced()) {
                        findings.warn("nodes with no coordinates are placed amid their neighbours", site.name());
                        quietRounds = 0;
                    }
                }
            }
        }
    }

    void fillLengths(List<Edge> edges, ImportOptions options) {
        List<Edge> unmeasured = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.km == null && site(edge.from).isPlaced() && site(edge.to).isPlaced()) {
                edge.km = Decimals.round(greatCircleKm(site(edge.from), site(edge.to)) * options.routeFactor(), 1);
                findings.warn("missing lengths are great-circle distances times a route factor of "
                        + Text.number(options.routeFactor()) + " (--route-factor)");
            } else if (edge.km == null) {
                unmeasured.add(edge);
            }
        }
        Double defaultKm = options.defaultKm();
        for (Edge edge : unmeasured) {
            edge.km = defaultKm == null ? Double.NaN : defaultKm;
            if (defaultKm != null) {
                findings.warn(
                        "links with no length and no coordinates are given " + Text.number(defaultKm) + " km",
                        edge.ends());
            }
        }
        if (defaultKm == null && !unmeasured.isEmpty()) {
            findings.error(
                    unmeasured.get(0).line,
                    "",
                    "no length is given for "
                            + Findings.some(unmeasured.stream().map(Edge::ends).toList())
                            + (unusable.isEmpty()
                                    ? ", and the nodes have no coordinates"
                                    : ", and " + unusable + ", which cannot give kilometres")
                            + "; add lengths or latitudes and longitudes, or give --default-km");
        }
    }

    private static String whyNotDegrees(List<Site> placed) {
        for (Site site : placed) {
            if (Math.abs(site.lat()) > 90 || Math.abs(site.lon()) > 180) {
                return "the coordinates are pixels or otherwise not degrees (" + site.name() + " is at "
                        + Text.number(site.lon()) + ", " + Text.number(site.lat()) + ")";
            }
        }
        // Layout programs fill the unit square, and editors leave zeros; on Earth that is open sea.
        boolean layout = placed.stream().allMatch(site -> Math.abs(site.lat()) <= 1 && Math.abs(site.lon()) <= 1);
        return layout ? "the coordinates are a drawing's, all within 1 of zero" : "";
    }

    private Site site(String name) {
        return Objects.requireNonNull(sites.get(name));
    }

    /** The mean of directions from the Earth's centre, which also holds across the date line. */
    private static Site amid(Site site, List<Site> around) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Site other : around) {
            double lat = Math.toRadians(other.lat());
            x += Math.cos(lat) * Math.cos(Math.toRadians(other.lon()));
            y += Math.cos(lat) * Math.sin(Math.toRadians(other.lon()));
            z += Math.sin(lat);
        }
        return site.at(
                Decimals.round(Math.toDegrees(Math.atan2(z, Math.hypot(x, y))), 5),
                Decimals.round(Math.toDegrees(Math.atan2(y, x)), 5));
    }

    private static double greatCircleKm(Site from, Site to) {
        double north = Math.sin(Math.toRadians(to.lat() - from.lat()) / 2);
        double east = Math.sin(Math.toRadians(to.lon() - from.lon()) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(from.lat())) * Math.cos(Math.toRadians(to.lat())) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }
}
