package io.wattpath.formats.traffic;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.traffic.GnpyPlaces.Place;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns GNPy's service requests, from JSON or a sheet, into demands. GNPy takes spectrum both ways for every request,
 * whatever its {@code bidirectional} says, so each becomes a demand and one back.
 */
final class GnpyServices {
    private static final String BACK = " back";
    private static final int MOST_APART = 100;

    /** A name in the file, and where to report what is wrong with it. */
    record Name(String text, Consumer<String> error) {}

    /** An element to pass, or if {@code excluded} to avoid. */
    record Hop(Name element, boolean loose, boolean excluded) {}

    private record Request(
            int line,
            String id,
            String from,
            String to,
            double gbps,
            RequiredRoute route,
            Map<String, Protection> apart) {}

    private final Scenario network;
    private final NodeNames nodes;
    private final GnpyPlaces places;
    private final Findings findings;
    private final List<Request> requests = new ArrayList<>();
    private final Map<String, Request> byId = new LinkedHashMap<>();

    GnpyServices(Scenario network, GnpyPlaces places, Findings findings) {
        this.network = network;
        this.nodes = new NodeNames(network);
        this.places = places;
        this.findings = findings;
    }

    void add(int line, String id, Name source, Name destination, double gbps, List<Hop> hops) {
        Optional<String> from = site(source);
        Optional<String> to = site(destination);
        if (from.isPresent() && to.isPresent()) {
            RequiredRoute route = route(id, from.get(), to.get(), hops);
            Request request = new Request(line, id, from.get(), to.get(), gbps, route, new LinkedHashMap<>());
            requests.add(request);
            byId.put(id, request);
        }
    }

    /** Keeps every two of some requests, which have all been added, apart. */
    void keepApart(List<Name> ids, Protection disjoint) {
        if (ids.size() > MOST_APART) {
            ids.get(0).error().accept("at most " + MOST_APART + " requests can be kept apart");
            return;
        }
        List<Request> members = new ArrayList<>();
        for (Name id : ids) {
            Request request = byId.get(id.text());
            if (request == null && findings.errorCount() == 0) {
                id.error().accept(Text.unknown("request", id.text(), byId.keySet()));
            } else if (request != null && !request.from().equals(request.to())) {
                members.add(request);
            }
        }
        for (Request request : members) {
            members.stream()
                    .filter(other -> other.id().compareTo(request.id()) < 0)
                    .forEach(other -> request.apart().merge(other.id(), disjoint, GnpyServices::both));
        }
    }

    void addTo(DemandList demands) {
        boolean hasWayBack = network.links().stream().anyMatch(link -> !link.oneWay());
        if (hasWayBack && !requests.isEmpty()) {
            findings.warn("each request is carried both ways, as GNPy takes its spectrum; "
                    + "its transceiver, mode, slot and power are the planner's to choose");
        }
        for (Request request : requests) {
            List<RequiredRoute.Apart> apart = new ArrayList<>();
            request.apart().forEach((other, disjoint) -> {
                apart.add(new RequiredRoute.Apart(other, disjoint));
                if (hasWayBack) {
                    apart.add(new RequiredRoute.Apart(other + BACK, disjoint));
                }
            });
            RequiredRoute out = request.route().withApartFrom(apart);
            int line = request.line();
            demands.add(
                    line,
                    request.id(),
                    request.from(),
                    request.to(),
                    request.gbps(),
                    made -> made.withRequiredRoute(out));
            if (hasWayBack) {
                List<RequiredRoute.Hop> via = new ArrayList<>(out.via());
                Collections.reverse(via);
                String id = request.id().isEmpty() ? "" : request.id() + BACK;
                demands.add(
                        line,
                        id,
                        request.to(),
                        request.from(),
                        request.gbps(),
                        made -> made.withRequiredRoute(out.withVia(via)));
            }
        }
    }

    static Protection disjointness(boolean node, boolean risk) {
        if (node) {
            return risk ? Protection.NODE_AND_RISK : Protection.NODE;
        }
        return risk ? Protection.RISK : Protection.LINK;
    }

    private static Protection both(Protection first, Protection second) {
        return disjointness(first.avoidsNodes() || second.avoidsNodes(), first.avoidsRisks() || second.avoidsRisks());
    }

    private Optional<String> site(Name uid) {
        return places.find(uid.text(), nodes)
                .filter(place -> place.link() == null)
                .map(Place::from)
                .or(() -> nodes.find(GnpyJson.siteName(uid.text()), uid.error()));
    }

    private RequiredRoute route(String id, String from, String to, List<Hop> hops) {
        Map<String, Boolean> looseByNode = new LinkedHashMap<>();
        List<Place> strictLinks = new ArrayList<>();
        List<String> avoidLinks = new ArrayList<>();
        List<String> avoidNodes = new ArrayList<>();
        String last = from;
        for (Hop hop : hops) {
            Place place = place(hop).orElse(null);
            if (place != null && hop.excluded()) {
                (place.link() == null ? avoidNodes : avoidLinks)
                        .add(place.link() == null ? place.from() : place.link());
            } else if (place != null) {
                boolean passed = strictLinks.contains(place) || looseByNode.containsKey(place.from());
                if (!passed && (place.to().equals(last) || place.from().equals(to))) {
                    place = place.reversed();
                }
                looseByNode.merge(place.from(), hop.loose(), Boolean::logicalAnd);
                looseByNode.merge(place.to(), hop.loose(), Boolean::logicalAnd);
                if (place.link() != null && !hop.loose() && !strictLinks.contains(place.reversed())) {
                    strictLinks.add(place);
                }
                last = place.to();
            }
        }
        looseByNode.keySet().removeAll(List.of(from, to));
        avoidLinks.addAll(rivals(id, from, to, strictLinks.stream().distinct().toList()));
        List<RequiredRoute.Hop> via = new ArrayList<>();
        looseByNode.forEach((node, loose) -> via.add(new RequiredRoute.Hop(node, loose)));
        return RequiredRoute.NONE
                .withVia(via)
                .withAvoided(avoidLinks.stream().distinct().toList(), avoidNodes);
    }

    /** As in GNPy, a loose hop that names nothing is skipped. */
    private Optional<Place> place(Hop hop) {
        Name element = hop.element();
        Optional<Place> place = places.find(element.text(), nodes);
        if (place.isEmpty() && hop.loose() && !hop.excluded()) {
            findings.warn("loose hops that name nothing in the network are skipped", element.text());
        } else if (place.isEmpty()) {
            element.error().accept("the strict hop \"" + element.text() + "\" is no site or element of the network");
        }
        return place;
    }

    /**
     * A demand names sites to pass and links to avoid, so a link is required by avoiding its rivals: every other link
     * at each site that the route is known both to reach and to leave by required links, and its parallels.
     */
    private List<String> rivals(String id, String from, String to, List<Place> required) {
        Set<String> reached = new HashSet<>(List.of(from));
        Set<String> left = new HashSet<>(List.of(to));
        Set<String> ids = new HashSet<>();
        Set<Set<String>> pairs = new HashSet<>();
        for (Place place : required) {
            left.add(place.from());
            reached.add(place.to());
            ids.add(place.link());
            pairs.add(Set.of(place.from(), place.to()));
        }
        reached.retainAll(left);
        if (required.stream().anyMatch(place -> !reached.contains(place.from()) && !reached.contains(place.to()))) {
            findings.warn("requests with a lone strict link are held to its two sites, in order, not to the link", id);
        }
        return required.isEmpty()
                ? List.of()
                : network.links().stream()
                        .filter(link -> !ids.contains(link.id()))
                        .filter(link -> reached.contains(link.from())
                                || reached.contains(link.to())
                                || pairs.contains(Set.of(link.from(), link.to())))
                        .map(Link::id)
                        .toList();
    }
}
