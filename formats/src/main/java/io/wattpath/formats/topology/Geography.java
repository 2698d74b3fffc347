package io.wattpath.formats.topology;

import io.wattpath.formats.Hint;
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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Places nodes that lack coordinates, and measures links that lack lengths. */
final class Geography {
    /** What a file says that its coordinates are. */
    enum Kind {
        DEGREES,
        PIXELS,

        /** Only x and y. */
        UNSTATED
    }

    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final int RELAXING_ROUNDS = 50;

    /** No network lies nearer to a pole. */
    private static final double POLAR_DEGREES = 80;

    /** Positions in a drawing, taken as degrees, give links that are mostly longer than this. */
    private static final double USUAL_LINK_KM = 2000;

    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final Findings findings;

    /** Why the file's coordinates are of no use; empty if they are degrees, or if there are none. */
    private final String unusable;

    Geography(List<Site> given, Kind kind, List<Edge> edges, ImportOptions options, Findings findings) {
        this.findings = findings;
        unusable = whyNotDegrees(given, kind, edges, options).orElse("");
        given.forEach(site -> sites.put(site.name(), unusable.isEmpty() ? site : site.at(Double.NaN, Double.NaN)));
        if (!unusable.isEmpty()) {
            findings.warn(unusable + ", so they are left out");
        } else if (kind == Kind.UNSTATED && options.last(Hint.COORDINATES).isEmpty()) {
            findings.warn("x and y are taken as longitude and latitude; --coordinates drawing says that they are not");
        }
    }

    /** The great-circle distance between an edge's ends; NaN if one has no coordinates. */
    double apartKm(Edge edge) {
        return greatCircleKm(site(edge.from), site(edge.to));
    }

    /** One who gives a default length for a graph that has only x and y may well know them to be a drawing. */
    void refuseIdleDefault(List<Edge> edges, ImportOptions options) {
        if (options.defaultKm() != null
                && options.last(Hint.COORDINATES).isEmpty()
                && edges.stream().allMatch(edge -> edge.km == null && !Double.isNaN(apartKm(edge)))) {
            throw findings.fatal(
                    0,
                    "x and y could be degrees that give the lengths, or a drawing that leaves them to --default-km; "
                            + "say which with --coordinates degrees or drawing");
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

    void fillLengths(List<Edge> edges, String whyMissing, ImportOptions options) {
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
                            + (whyMissing.isEmpty() ? "" : ", since " + whyMissing)
                            + (unusable.isEmpty()
                                    ? ", and some of their nodes have no coordinates"
                                    : ", and " + unusable + ", which cannot give kilometres")
                            + "; give --default-km, or latitudes and longitudes with --sites");
        }
    }

    /** Why the sites' coordinates cannot be trusted as degrees, if they have any and cannot. */
    static Optional<String> whyNotDegrees(List<Site> sites, Kind kind, List<Edge> edges, ImportOptions options) {
        List<Site> placed = sites.stream().filter(Site::isPlaced).toList();
        String told = options.last(Hint.COORDINATES).orElse("");
        if (placed.isEmpty()) {
            return Optional.empty();
        } else if (told.equals("drawing") || (kind == Kind.PIXELS && told.isEmpty())) {
            return Optional.of("the coordinates are pixels");
        }
        for (Site site : placed) {
            if (Math.abs(site.lat()) > 90 || Math.abs(site.lon()) > 180) {
                return Optional.of("the coordinates are pixels or otherwise not degrees (" + site.name() + " is at "
                        + Text.number(site.lon()) + ", " + Text.number(site.lat()) + ")");
            }
        }
        if (!told.isEmpty()) {
            return Optional.empty();
        }
        // Layout programs fill the unit square, and editors leave zeros; on Earth that is open sea.
        if (placed.stream().allMatch(site -> Math.abs(site.lat()) <= 1 && Math.abs(site.lon()) <= 1)) {
            return Optional.of("the coordinates are a drawing's, all within 1 of zero");
        }
        return kind == Kind.UNSTATED && looksDrawn(placed, edges)
                ? Optional.of("x and y look like positions in a drawing (--coordinates degrees says that they are not)")
                : Optional.empty();
    }

    /** A drawing has round numbers, or reaches a pole, or lies around zero, or does not fit its links' lengths. */
    private static boolean looksDrawn(List<Site> placed, List<Edge> edges) {
        Map<String, Site> byName = placed.stream().collect(Collectors.toMap(Site::name, site -> site));
        List<Double> apart = new ArrayList<>();
        List<Double> detours = new ArrayList<>();
        for (Edge edge : edges) {
            Site from = byName.get(edge.from);
            Site to = byName.get(edge.to);
            if (from != null && to != null) {
                apart.add(greatCircleKm(from, to));
                Optional.ofNullable(edge.km).ifPresent(km -> detours.add(km / greatCircleKm(from, to)));
            }
        }
        if (!detours.isEmpty()) {
            double detour = median(detours);
            return !(detour > 0.9 && detour < 3) && !(detour > 900 && detour < 3000);
        }
        return placed.stream().allMatch(site -> site.lat() % 0.5 == 0 && site.lon() % 0.5 == 0)
                || placed.stream().anyMatch(site -> Math.abs(site.lat()) > POLAR_DEGREES)
                || placed.stream().allMatch(site -> Math.abs(site.lat()) <= 10 && Math.abs(site.lon()) <= 10)
                || (!apart.isEmpty() && median(apart) > USUAL_LINK_KM);
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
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
