package io.wattpath.planner.tpa;

import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.tpa.TpaJob.Request;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds jobs as RGO would: each lightpath in its cheapest mode, at the lowest centre that is free on its route. */
public final class Jobs {
    private final Parameters parameters;
    private final List<Link> links;
    private final Physics physics;
    private final List<List<double[]>> taken = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();

    public Jobs(Parameters parameters, List<Link> links) {
        this.parameters = parameters;
        this.links = links;
        physics = physics(parameters, links);
        for (int fibre = 0; fibre < physics.topology().fibreCount(); fibre++) {
            taken.add(new ArrayList<>());
            for (FrequencyRange range : physics.topology().link(fibre).reserved()) {
                Band band = physics.band();
                taken.get(fibre).add(new double[] {band.offsetGhz(range.fromThz()), band.offsetGhz(range.toThz())});
            }
        }
    }

    public static Physics physics(Parameters parameters, List<Link> links) {
        List<String> nodes = links.stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .distinct()
                .toList();
        return new Physics(new Topology(nodes, links, false), parameters);
    }

    /** The method that the solver takes for a connected job. */
    public static Method methodOf(TpaJob job) {
        OrderedLightpaths ordered = new OpenJob(job).ordered;
        Admission.fit(ordered);
        return TpaSolver.methodFor(ordered);
    }

    /** Nodes n0, n1... in a row. */
    public static List<Link> line(double... kms) {
        return IntStream.range(0, kms.length)
                .mapToObj(k -> Link.of("n" + k, "n" + (k + 1), kms[k]))
                .toList();
    }

    /** Seeded lightpaths of mixed length and load on a line, in both directions. */
    static TpaJob random(Parameters parameters, List<Link> line, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Jobs jobs = new Jobs(parameters, line);
        for (int k = 0; k < count; k++) {
            int from = random.nextInt(line.size() + 1);
            int to = (from + 1 + random.nextInt(line.size())) % (line.size() + 1);
            jobs.along(from, to, random.nextBoolean() ? 400 : random.nextDouble(1, 400));
        }
        return jobs.job();
    }

    /** Adds a lightpath between two nodes of a {@link #line}. */
    public Jobs along(int from, int to, double gbps) {
        int[] route = IntStream.range(Math.min(from, to), Math.max(from, to))
                .map(link -> 2 * link)
                .toArray();
        return add(from < to ? route : Topology.reversed(route), gbps);
    }

    /** Under duplex its twin is added too, with a third of the load. */
    Jobs add(int[] route, double gbps) {
        Signal signal = physics.cheapestAlone(route, gbps)
                .orElse(physics.transponder().options(gbps).get(0));
        int[] back = Topology.reversed(route);
        int[] fibres = parameters.duplex()
                ? IntStream.concat(IntStream.of(route), IntStream.of(back)).toArray()
                : route;
        double centerThz = physics.band().thz(take(fibres, signal.slotGhz() / 2));
        String id = "lp-" + requests.size();
        requests.add(request(id, route, gbps, parameters.duplex() ? id + "b" : null, signal, centerThz));
        if (parameters.duplex()) {
            requests.add(request(id + "b", back, gbps / 3, id, signal, centerThz));
        }
        return this;
    }

    private Request request(String id, int[] route, double gbps, String twin, Signal signal, double centerThz) {
        Topology topology = physics.topology();
        return new Request(
                id,
                topology.nodeIds(route),
                topology.linkIds(route),
                gbps,
                twin,
                signal.mode().name(),
                centerThz,
                false,
                null);
    }

    private double take(int[] fibres, double halfGhz) {
        List<double[]> busy = IntStream.of(fibres)
                .mapToObj(taken::get)
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(range -> range[0]))
                .toList();
        double centerGhz = physics.band().centerAtOrAbove(physics.band().lowGhz() + halfGhz);
        for (double[] range : busy) {
            if (range[0] < centerGhz + halfGhz - 1e-9 && range[1] > centerGhz - halfGhz) {
                centerGhz = physics.band().centerAtOrAbove(range[1] + halfGhz);
            }
        }
        for (int fibre : fibres) {
            taken.get(fibre).add(new double[] {centerGhz - halfGhz, centerGhz + halfGhz});
        }
        return centerGhz;
    }

    public TpaJob job() {
        List<Request> ordered = requests.stream()
                .sorted(Comparator.comparingDouble(Request::centerThz))
                .toList();
        return new TpaJob(parameters, links, ordered, true);
    }
}
