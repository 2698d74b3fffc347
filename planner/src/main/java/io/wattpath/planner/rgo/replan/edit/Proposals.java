package io.wattpath.planner.rgo.replan.edit;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.routing.ShortestPaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every action that is worth drafting. Each proposal fills a draft, and says whether that went through. */
final class Proposals {
    /** A cheaper mode, like any action that mends nothing, must save this for each lightpath that it touches. */
    static final double LEAST_SAVING_W = 1;

    /** One action empties a fibre of at most so many lightpaths, and bypasses at most so many legs. */
    private static final int MOST_AT_ONCE = 4;

    private final Reservations reserved;
    private final NetworkAsLit network;
    private final Topology topology;
    private final Map<List<Integer>, List<EditableLightpath>> byRoute;

    /** Legs of a chain that one lightpath could replace. */
    private record Stretch(Chain chain, int first, int end) {
        List<EditableLightpath> legs() {
            return chain.legs.subList(first, end);
        }
    }

    Proposals(Reservations reserved) {
        this.reserved = reserved;
        network = reserved.network;
        topology = network.topology;
        byRoute = network.lightpaths.stream().collect(Collectors.groupingBy(EditableLightpath::routeKey));
    }

    List<Predicate<Draft>> all() {
        List<Predicate<Draft>> all = new ArrayList<>();
        for (EditableLightpath lightpath : network.leaders()) {
            all.add(draft -> draft.retire(lightpath) && draft.drain(lightpath));
            all.add(draft -> draft.growing().retire(lightpath) && draft.drain(lightpath));
            if (lightpath.faulty) {
                all.addAll(mends(lightpath));
            } else {
                all.add(cheaperMode(lightpath, true));
                all.add(cheaperMode(lightpath, false));
            }
        }
        for (Chain part : network.blocked) {
            all.add(draft -> draft.growing().carry(part));
            all.add(draft -> offerShortest(draft, part.from, part.to, part.gbps, fibre -> true) && draft.carry(part));
        }
        stretches().forEach((route, stretches) -> {
            if (mayPay(route, stretches)) {
                all.add(draft -> bypass(draft, route, stretches));
            }
        });
        IntStream.range(0, topology.fibreCount())
                .filter(fibre -> topology.section(fibre) == fibre && !topology.alwaysLit(fibre))
                .filter(fibre ->
                        !network.on(fibre).isEmpty() && network.on(fibre).size() <= MOST_AT_ONCE)
                .forEach(fibre -> all.add(draft -> empty(draft, fibre)));
        return all;
    }

    static Predicate<Draft> cheaperMode(EditableLightpath lightpath, boolean hitless) {
        double watts = lightpath.pair().stream()
                .mapToDouble(each -> each.lit().signal().watts())
                .sum();
        return draft -> draft.tune(lightpath, watts - LEAST_SAVING_W, hitless);
    }

    private List<Predicate<Draft>> mends(EditableLightpath lightpath) {
        List<Predicate<Draft>> mends = new ArrayList<>();
        boolean whole = IntStream.of(lightpath.route).allMatch(topology::usable)
                && (lightpath.twin != null || !network.scenario.parameters().duplex());
        if (whole) {
            mends.add(draft -> draft.tune(lightpath, Double.POSITIVE_INFINITY, true));
            mends.add(draft -> draft.tune(lightpath, Double.POSITIVE_INFINITY, false));
            mends.add(draft -> {
                draft.offer(lightpath.route, peakGbps(lightpath));
                return draft.retire(lightpath) && draft.drain(lightpath);
            });
        }
        mends.add(draft -> draft.retire(lightpath) && replace(draft, lightpath, fibre -> true));
        return mends;
    }

    /** Clears a fibre, so that its amplifiers can sleep. */
    private boolean empty(Draft draft, int section) {
        return network.on(section).stream().allMatch(draft::retire)
                && network.on(section).stream()
                        .allMatch(lightpath -> draft.attempt(() -> draft.drain(lightpath))
                                || replace(draft, lightpath, fibre -> topology.section(fibre) != section));
    }

    private boolean replace(Draft draft, EditableLightpath lightpath, IntPredicate allowed) {
        return offerShortest(draft, lightpath.from, lightpath.to, peakGbps(lightpath), allowed)
                && draft.drain(lightpath);
    }

    private boolean offerShortest(Draft draft, int from, int to, double gbps, IntPredicate allowed) {
        Optional<int[]> route = new ShortestPaths(topology, allowed.and(reserved::awake), topology::km).route(from, to);
        route.ifPresent(fibres -> draft.offer(fibres, gbps));
        return route.isPresent();
    }

    /** Sets up one lightpath past some switches, and switches off what that leaves to spare on each of the old legs. */
    private boolean bypass(Draft draft, List<Integer> route, List<Stretch> stretches) {
        if (!route.stream().allMatch(reserved::awake)) {
            return false;
        }
        EditableLightpath express =
                draft.offer(route.stream().mapToInt(Integer::intValue).toArray());
        Set<List<Integer>> relieved = new LinkedHashSet<>();
        for (Stretch stretch : stretches) {
            EditableLightpath way = stretch.legs().get(0).from == express.from
                    ? express
                    : express.pair().get(1);
            if (draft.shortCut(stretch.chain(), stretch.first(), stretch.end(), way)) {
                stretch.legs().forEach(leg -> relieved.add(sectionKey(leg.route)));
            }
        }
        for (List<Integer> leg : relieved) {
            byRoute.getOrDefault(leg, List.of()).stream()
                    .filter(reserved::mayChange)
                    .min(Comparator.comparingDouble(each ->
                            each.pair().stream().mapToDouble(draft::gbps).sum()))
                    .ifPresent(emptiest -> draft.attempt(() -> draft.retire(emptiest) && draft.drain(emptiest)));
        }
        return !relieved.isEmpty();
    }

    /** A bypass pays by the switching that it saves, or by leaving two or more legs with a lightpath to spare. */
    private boolean mayPay(List<Integer> route, List<Stretch> stretches) {
        int from = topology.tail(route.get(0));
        double gbps = stretches.stream()
                .filter(stretch -> stretch.legs().get(0).from == from)
                .mapToDouble(stretch -> stretch.chain().gbps)
                .sum();
        gbps = Math.max(
                gbps,
                stretches.stream().mapToDouble(stretch -> stretch.chain().gbps).sum() - gbps);
        gbps = Math.min(gbps, network.physics.transponder().capacityGbps());
        List<EditableLightpath> legs = stretches.get(0).legs();
        double savedW = gbps * (legs.size() - 1) * network.physics.groomingWPerGbps();
        for (EditableLightpath leg : legs) {
            double spareGbps = byRoute.getOrDefault(leg.routeKey(), List.of()).stream()
                    .mapToDouble(each -> each.capacityGbps() - each.gbps)
                    .sum();
            savedW += spareGbps + gbps + TrafficAssignment.SLIVER_GBPS >= leg.capacityGbps()
                    ? leg.lit().signal().watts()
                    : 0;
        }
        return savedW > network.physics.transponder().options(gbps).get(0).watts();
    }

    /** By the route that would replace them, the largest flow first. */
    private Map<List<Integer>, List<Stretch>> stretches() {
        Map<List<Integer>, List<Stretch>> byExpress = new LinkedHashMap<>();
        List<Chain> chains = network.flows.stream()
                .flatMap(flow -> Stream.of(flow.working(), flow.backup()))
                .sorted(Comparator.comparingDouble(chain -> -chain.gbps))
                .toList();
        for (Chain chain : chains) {
            for (int first = 0; first < chain.legs.size(); first++) {
                for (int end = first + 2; end <= Math.min(chain.legs.size(), first + MOST_AT_ONCE); end++) {
                    Stretch stretch = new Stretch(chain, first, end);
                    int[] route = stretch.legs().stream()
                            .flatMapToInt(leg -> IntStream.of(leg.route))
                            .toArray();
                    if (Set.copyOf(topology.nodeIds(route)).size() > route.length) {
                        byExpress
                                .computeIfAbsent(sectionKey(route), key -> new ArrayList<>())
                                .add(stretch);
                    }
                }
            }
        }
        return byExpress;
    }

    /** Under duplex, the same for a route and its way back. */
    private List<Integer> sectionKey(int[] route) {
        int from = topology.tail(route[0]);
        boolean back = network.scenario.parameters().duplex() && from > topology.otherEnd(route, from);
        return IntStream.of(back ? Topology.reversed(route) : route).boxed().toList();
    }

    private static double peakGbps(EditableLightpath lightpath) {
        return lightpath.pair().stream().mapToDouble(each -> each.gbps).max().orElseThrow();
    }
}
