package io.wattpath.planner.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network by numbers, for the algorithms. Link {@code k} has fibre {@code 2k} from its {@code from} node and fibre
 * {@code 2k + 1} back. A route is an array of fibres. Internal.
 */
public final class Topology {
    private final List<String> nodes;
    private final List<Link> links;
    private final Map<String, Integer> nodeIndex = new HashMap<>();
    private final Map<String, Integer> linkIndex = new HashMap<>();
    private final Node[] sites;
    private final int[] tails;
    private final double[] kms;
    private final boolean[] usable;
    private final int[][] leaving;
    private final int sectionMask;

    public Topology(List<String> nodes, List<Link> links, boolean duplex) {
        this(nodes, List.of(), links, duplex);
    }

    /** @param described any of the nodes; the others have an ideal ROADM */
    public Topology(List<String> nodes, List<Node> described, List<Link> links, boolean duplex) {
        this.nodes = List.copyOf(nodes);
        this.links = List.copyOf(links);
        sectionMask = duplex ? ~1 : ~0;
        nodes.forEach(id -> nodeIndex.put(id, nodeIndex.size()));
        sites = nodes.stream().map(Node::of).toArray(Node[]::new);
        described.stream()
                .filter(site -> nodeIndex.containsKey(site.id()))
                .forEach(site -> sites[node(site.id())] = site);
        links.forEach(link -> linkIndex.put(link.id(), linkIndex.size()));
        tails = new int[2 * links.size()];
        kms = new double[tails.length];
        usable = new boolean[tails.length];
        List<List<Integer>> out = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(nodes.size())
                .toList();
        for (int fibre = 0; fibre < tails.length; fibre++) {
            Link link = link(fibre);
            boolean forward = fibre % 2 == 0;
            tails[fibre] = node(forward ? link.from() : link.to());
            kms[fibre] = link.line() == null ? link.km() : link.line().km(forward);
            usable[fibre] = !link.down() && (!link.oneWay() || (forward && !duplex));
            if (usable[fibre]) {
                out.get(tails[fibre]).add(fibre);
            }
        }
        leaving = out.stream()
                .map(fibres -> fibres.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Without {@code amplifierSleep}, every link of the topology is {@code alwaysOn}. */
    public static Topology of(Scenario scenario) {
        return new Topology(
                scenario.nodes().stream().map(Node::id).toList(),
                scenario.nodes(),
                scenario.parameters().amplifierSleep()
                        ? scenario.links()
                        : scenario.links().stream()
                                .map(link -> link.withAlwaysOn(true))
                                .toList(),
                scenario.parameters().duplex());
    }

    public int nodeCount() {
        return nodes.size();
    }

    public int fibreCount() {
        return tails.length;
    }

    public int node(String id) {
        return Objects.requireNonNull(nodeIndex.get(id), id);
    }

    public String nodeId(int node) {
        return nodes.get(node);
    }

    public Node site(int node) {
        return sites[node];
    }

    /** How many transmitters, and how many receivers, a node has; {@link Integer#MAX_VALUE} if there is no limit. */
    public int transceivers(int node, Parameters parameters) {
        return Objects.requireNonNullElse(site(node).transceivers(), parameters.transpondersPerNode());
    }

    public Link link(int fibre) {
        return links.get(fibre / 2);
    }

    public int tail(int fibre) {
        return tails[fibre];
    }

    public int head(int fibre) {
        return tails[opposite(fibre)];
    }

    public static int opposite(int fibre) {
        return fibre ^ 1;
    }

    /**
     * The optical multiplex section of a fibre, which has one spectrum and wakes or sleeps as one. It is the fibre
     * itself or, under duplex, both fibres of its link, and is numbered as the first of them.
     */
    public int section(int fibre) {
        return fibre & sectionMask;
    }

    /** The end of a route that is not {@code node}. */
    public int otherEnd(int[] route, int node) {
        return tail(route[0]) == node ? head(route[route.length - 1]) : tail(route[0]);
    }

    /** False only for the way back of a one-way link. */
    public boolean exists(int fibre) {
        return fibre % 2 == 0 || !link(fibre).oneWay();
    }

    /** Whether a lightpath may use the fibre: it exists, is in service and, under duplex, has an opposite. */
    public boolean usable(int fibre) {
        return usable[fibre];
    }

    /** Whether the fibre's amplifiers draw power even when it carries nothing. */
    public boolean alwaysLit(int fibre) {
        return exists(fibre) && link(fibre).alwaysOn() && !link(fibre).down();
    }

    /** The usable fibres that leave a node. Callers must not change the array. */
    public int[] leaving(int node) {
        return leaving[node];
    }

    /** The two fibres of a link with a line may differ in length. */
    public double km(int fibre) {
        return kms[fibre];
    }

    public double km(int[] route) {
        double km = 0;
        for (int fibre : route) {
            km += kms[fibre];
        }
        return km;
    }

    /** The fibres of a route as a plan names it, or empty if those links do not join those nodes. */
    public Optional<int[]> route(List<String> nodeIds, List<String> linkIds) {
        if (linkIds.isEmpty() || nodeIds.size() != linkIds.size() + 1) {
            return Optional.empty();
        }
        int[] route = new int[linkIds.size()];
        for (int hop = 0; hop < route.length; hop++) {
            Integer link = linkIndex.get(linkIds.get(hop));
            if (link == null) {
                return Optional.empty();
            }
            int fibre = 2 * link + (links.get(link).from().equals(nodeIds.get(hop)) ? 0 : 1);
            if (!exists(fibre)
                    || !nodeId(tail(fibre)).equals(nodeIds.get(hop))
                    || !nodeId(head(fibre)).equals(nodeIds.get(hop + 1))) {
                return Optional.empty();
            }
            route[hop] = fibre;
        }
        return Optional.of(route);
    }

    public List<String> nodeIds(int[] route) {
        return IntStream.concat(
                        IntStream.of(tail(route[0])), IntStream.of(route).map(this::head))
                .mapToObj(nodes::get)
                .toList();
    }

    public List<String> linkIds(int[] route) {
        return IntStream.of(route).mapToObj(fibre -> link(fibre).id()).toList();
    }

    public static int[] reversed(int[] route) {
        int[] back = new int[route.length];
        Arrays.setAll(back, hop -> opposite(route[route.length - 1 - hop]));
        return back;
    }
}
