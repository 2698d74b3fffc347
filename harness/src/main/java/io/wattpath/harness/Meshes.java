package io.wattpath.harness;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded synthetic networks, larger than the examples. */
public final class Meshes {
    private static final double KM_PER_NODE_SIDE = 200;

    private Meshes() {}

    private record Site(String id, double xKm, double yKm) {
        double squaredKmTo(Site other) {
            return Math.pow(xKm - other.xKm, 2) + Math.pow(yKm - other.yKm, 2);
        }
    }

    /** A Gabriel graph of random sites in a square, in the C band, with demands of 10 to 100 Gb/s between random pairs. */
    public static Scenario gabriel(int nodes, int demands, long seed) {
        Random random = new Random(seed);
        double sideKm = KM_PER_NODE_SIDE * Math.sqrt(nodes);
        List<Site> sites = IntStream.range(0, nodes)
                .mapToObj(i -> new Site("n" + i, random.nextDouble(sideKm), random.nextDouble(sideKm)))
                .toList();
        List<Link> links = new ArrayList<>();
        List<Demand> pairs = new ArrayList<>();
        for (int i = 0; i < nodes; i++) {
            for (int j = i + 1; j < nodes; j++) {
                Site from = sites.get(i);
                Site to = sites.get(j);
                double squaredKm = from.squaredKmTo(to);
                if (sites.stream().noneMatch(site -> site.squaredKmTo(from) + site.squaredKmTo(to) < squaredKm)) {
                    links.add(Link.of(from.id(), to.id(), Math.ceil(Math.sqrt(squaredKm))));
                }
                pairs.add(Demand.of(from.id(), to.id(), random.nextInt(10, 101)));
                pairs.add(Demand.of(to.id(), from.id(), random.nextInt(10, 101)));
            }
        }
        Collections.shuffle(pairs, random);
        return new Scenario(
                "gabriel-" + nodes,
                sites.stream().map(site -> Node.of(site.id())).toList(),
                links,
                pairs.subList(0, demands),
                Parameters.DEFAULTS.with("bandGhz", 4800.0));
    }
}
