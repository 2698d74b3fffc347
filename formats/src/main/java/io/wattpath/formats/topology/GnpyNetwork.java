package io.wattpath.formats.topology;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.line.Library;
import io.wattpath.formats.line.LineDesigner;
import io.wattpath.formats.line.Part;
import io.wattpath.formats.line.Passband;
import io.wattpath.formats.line.Roadm;
import io.wattpath.formats.traffic.GnpyPlaces;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A GNPy network while it is read, from JSON or from a workbook: its sites, and the lines between them. */
public final class GnpyNetwork {
    /**
     * One direction of a link.
     *
     * @param line of the file
     * @param start the ROADM with its settings toward this line; null for a transceiver
     * @param elements the names by which a request may ask for the line
     */
    record Way(
            int line,
            String from,
            String to,
            @Nullable Roadm start,
            List<Part> parts,
            Collection<String> elements,
            Collection<String> cables) {
        double km() {
            return parts.stream()
                    .mapToDouble(part -> part instanceof Part.Fibre fibre ? fibre.km() : 0)
                    .sum();
        }
    }

    private record Pair(Way out, @Nullable Way back) {
        List<Way> ways() {
            return back == null ? List.of(out) : List.of(out, back);
        }

        Set<String> cables() {
            Set<String> cables = new LinkedHashSet<>();
            ways().forEach(way -> cables.addAll(way.cables()));
            return cables;
        }
    }

    private final Library library;
    private final Findings findings;
    private final Draft draft;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Roadm> roadms = new HashMap<>();
    private final Map<String, String> sitesByUid = new LinkedHashMap<>();
    private final List<Way> ways = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();

    GnpyNetwork(Library library, Findings findings) {
        this.library = library;
        this.findings = findings;
        this.draft = new Draft(findings);
    }

    void name(String value) {
        draft.name(value);
    }

    void site(int line, String key, String label, double lat, double lon, @Nullable Roadm roadm) {
        draft.node(line, key, label, lat, lon);
        positions.put(key, positions.size());
        sitesByUid.put(key, key);
        if (roadm != null) {
            roadms.put(key, roadm);
        }
    }

    /** Lets requests find a site by the name of one of its transceivers. */
    void alias(String uid, String key) {
        sitesByUid.put(uid, key);
    }

    /** Adds a way. One with no fibre, between two ROADMs of one building, gets a patch cord. */
    void add(Way way) {
        if (way.from().equals(way.to())) {
            findings.warn("links from a node to itself are left out", way.from());
            return;
        }
        if (way.km() == 0) {
            way.parts().add(0, Part.Fibre.of(0, Part.Fibre.USUAL_DB_PER_KM, library.usualFibre(), true));
        }
        if (ways.size() == 2 * Limits.LINKS) {
            throw findings.fatal(way.line(), "has more than the limit of " + Limits.LINKS + " links");
        }
        ways.add(way);
    }

    /** The nodes and links, which have no equipment yet. Call it once. */
    public Draft draft() {
        findings.throwIfAny();
        pairUp();
        Map<String, Integer> linksInCable = new HashMap<>();
        pairs.forEach(pair -> pair.cables().forEach(cable -> linksInCable.merge(cable, 1, Integer::sum)));
        for (Pair pair : pairs) {
            draft.edge(pair.out().line(), pair.out().from(), pair.out().to()).ifPresent(edge -> {
                edge.km = Decimals.round(pair.out().km(), 4);
                edge.oneWay = pair.back() == null;
                pair.cables().stream()
                        .filter(cable -> linksInCable.getOrDefault(cable, 0) > 1)
                        .forEach(edge.riskGroups::add);
            });
        }
        return draft;
    }

    /** The network that the draft gave, with its ROADMs and designed lines. */
    public Scenario equip(Scenario bare) {
        if (!library.isUsers()) {
            findings.warn(
                    library == Library.NONE
                            ? "there is no equipment library (--catalogue), so fibre types have their usual figures, "
                                    + "ROADMs add no noise unless the file says so, no booster is added, and every "
                                    + "amplifier has the scenario's noise figure and no limit on its output"
                            : "there is no equipment library of your own (--catalogue), so fibre types have their "
                                    + "usual figures, and amplifiers and ROADMs those of the example library");
        }
        List<Node> nodes = new ArrayList<>(bare.nodes());
        roadms.forEach((key, roadm) -> nodes.set(position(key), roadm.at(nodes.get(position(key)))));
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            Link link = bare.links().get(i);
            try {
                links.add(equipped(link, pairs.get(i)));
            } catch (InvalidInputException e) {
                int line = pairs.get(i).out().line();
                e.problems().forEach(problem -> findings.error(line, "link " + link.id(), problem.toString()));
            }
        }
        findings.throwIfAny();
        long amplifiers = links.stream()
                .flatMap(link -> (link.oneWay() ? Stream.of(true) : Stream.of(true, false))
                        .flatMap(forward -> Objects.requireNonNull(link.line()).elements(forward).stream()))
                .filter(LineElement.Amplifier.class::isInstance)
                .count();
        findings.understood("a GNPy network, with " + amplifiers + " amplifiers as designed");
        return bare.withNodes(nodes).withLinks(links);
    }

    /** Where each element lies in the network that the draft gave. */
    public GnpyPlaces places(Scenario network) {
        Map<String, GnpyPlaces.Place> places = new HashMap<>();
        for (int i = 0; i < pairs.size(); i++) {
            for (Way way : pairs.get(i).ways()) {
                GnpyPlaces.Place place = new GnpyPlaces.Place(
                        node(network, way.from()),
                        node(network, way.to()),
                        network.links().get(i).id());
                way.elements().forEach(uid -> places.putIfAbsent(uid, place));
            }
        }
        sitesByUid.forEach((uid, key) -> places.put(uid, GnpyPlaces.Place.at(node(network, key))));
        return new GnpyPlaces(places);
    }

    private Link equipped(Link link, Pair pair) {
        LineDesigner.Designed out = design(pair.out(), link);
        LineDesigner.Designed back = pair.back() == null ? out : design(pair.back(), link);
        Passband usable = out.band().within(back.band());
        return link.withLine(new Line(out.elements(), back.elements()))
                .withReserved(library.load().band().outside(usable));
    }

    private LineDesigner.Designed design(Way way, Link link) {
        return LineDesigner.design(library, way.start(), way.parts(), roadms.get(way.to()), link.id(), findings);
    }

    /** Gives each way the way back that is nearest to it in length. */
    private void pairUp() {
        Map<List<String>, Set<Integer>> waiting = new HashMap<>();
        for (int i = 0; i < ways.size(); i++) {
            waiting.computeIfAbsent(List.of(ways.get(i).from(), ways.get(i).to()), ends -> new LinkedHashSet<>())
                    .add(i);
        }
        for (int i = 0; i < ways.size(); i++) {
            Way way = ways.get(i);
            if (Objects.requireNonNull(waiting.get(List.of(way.from(), way.to())))
                    .remove(i)) {
                Set<Integer> opposites = waiting.getOrDefault(List.of(way.to(), way.from()), new LinkedHashSet<>());
                Optional<Integer> back = opposites.stream()
                        .min(Comparator.comparingDouble(
                                other -> Math.abs(ways.get(other).km() - way.km())));
                back.ifPresent(opposites::remove);
                pairs.add(new Pair(way, back.map(ways::get).orElse(null)));
            }
        }
    }

    private int position(String key) {
        return Objects.requireNonNull(positions.get(key));
    }

    private String node(Scenario network, String key) {
        return network.nodes().get(position(key)).id();
    }
}
