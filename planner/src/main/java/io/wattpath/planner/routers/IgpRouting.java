package io.wattpath.planner.routers;

import io.wattpath.planner.network.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The loads on a set of one-way bundles when every router splits a target's traffic evenly over its nearest next hops.
 * After a cut, only the routers whose paths crossed it are worked out again. For one thread.
 */
public final class IgpRouting {
    private static final double FAR = Double.POSITIVE_INFINITY;

    private final IgpMetrics metrics;
    private final int nodes;

    // By target, then by node: its own traffic, its distance, all that it sends on, and over how many next hops.
    private final double[][] offered;
    private final double[][] distances;
    private final double[][] held;
    private final int[][] fans;

    /** By target: the nodes that reach it, nearest first. */
    private final int[][] orders;

    private final int[] targets;
    private final NodeHeap heap = new NodeHeap();
    private int[] tails = {};
    private int[] heads = {};
    private double[] lengths = {};
    private int[][] leaving = {};
    private int[][] entering = {};
    private double[] loads = {};
    private boolean[] down = {};
    private double strandedGbps;
    private long work;

    // For one target after one cut, by node.
    private final boolean[] upstream;
    private final int[] moved;
    private final int[] settled;
    private final double[] newDistances;
    private final double[] more;

    public IgpRouting(IgpMetrics metrics, int nodes, List<Commodity> traffic) {
        this.metrics = metrics;
        this.nodes = nodes;
        targets = traffic.stream().mapToInt(Commodity::to).distinct().sorted().toArray();
        offered = new double[nodes][nodes];
        distances = new double[nodes][nodes];
        held = new double[nodes][nodes];
        fans = new int[nodes][nodes];
        orders = new int[nodes][];
        traffic.forEach(each -> offered[each.to()][each.from()] += each.gbps());
        upstream = new boolean[nodes];
        moved = new int[nodes];
        settled = new int[nodes];
        newDistances = new double[nodes];
        more = new double[nodes];
    }

    /** Routes the traffic over these bundles, which are numbered by their place in the arrays. */
    public IgpRouting over(int[] from, int[] to) {
        tails = from;
        heads = to;
        lengths = new double[from.length];
        Arrays.setAll(lengths, bundle -> metrics.between(from[bundle], to[bundle]));
        leaving = byNode(from);
        entering = byNode(to);
        loads = new double[from.length];
        down = new boolean[from.length];
        strandedGbps = 0;
        for (int target : targets) {
            route(target);
        }
        work += (long) targets.length * (10L * nodes + 3L * from.length);
        return this;
    }

    /** By bundle. Callers must not change the array. */
    public double[] loadsGbps() {
        return loads;
    }

    /** The traffic that has no path. */
    public double strandedGbps() {
        return strandedGbps;
    }

    /** The traffic that routers pass on, counted at each. */
    public double transitGbps() {
        double transitGbps = strandedGbps;
        for (double gbps : loads) {
            transitGbps += gbps;
        }
        for (int target : targets) {
            transitGbps -= held[target][target] + strandedTo(target);
        }
        return transitGbps;
    }

    /**
     * Adds to {@code loadsGbps} how the loads change when some bundles go down.
     *
     * @return the traffic that this leaves with no path, although the cut leaves it a fibre route
     */
    public double afterCut(Outages outages, int cut, int[] lostBundles, double[] loadsGbps) {
        for (int bundle : lostBundles) {
            down[bundle] = true;
        }
        double newlyStrandedGbps = 0;
        for (int target : targets) {
            int count = upstreamOf(target, lostBundles);
            if (count > 0) {
                withdraw(target, count, loadsGbps);
                resend(settle(target, count), loadsGbps);
                for (int i = 0; i < count; i++) {
                    int node = moved[i];
                    newlyStrandedGbps +=
                            newDistances[node] == FAR && !outages.severs(cut, node, target) ? offered[target][node] : 0;
                    upstream[node] = false;
                    more[node] = 0;
                }
                forward(target, more, loadsGbps);
                Arrays.fill(more, 0);
            }
        }
        for (int bundle : lostBundles) {
            down[bundle] = false;
        }
        return newlyStrandedGbps;
    }

    /** One pair's traffic as few chains of bundles that load each as the routers do; none if it has no path. */
    public List<Strand> strands(int from, int to, double gbps) {
        if (distances[to][from] == FAR) {
            return List.of();
        }
        double[] shares = new double[loads.length];
        more[from] = 1;
        forward(to, more, shares);
        Arrays.fill(more, 0);
        List<Strand> strands = new ArrayList<>();
        for (double left = 1; left > 1e-9; ) {
            IntStream.Builder legs = IntStream.builder();
            double share = left;
            for (int node = from; node != to; ) {
                int widest = leaving[node][0];
                for (int bundle : leaving[node]) {
                    widest = shares[bundle] > shares[widest] ? bundle : widest;
                }
                legs.add(widest);
                share = Math.min(share, shares[widest]);
                node = heads[widest];
            }
            Strand strand = new Strand(share * gbps, legs.build().toArray());
            for (int bundle : strand.legs()) {
                shares[bundle] -= share;
            }
            strands.add(strand);
            left -= share;
        }
        return strands;
    }

    /** In steps of about the same time each. */
    public long work() {
        return work;
    }

    private void route(int target) {
        double[] distance = distances[target];
        Arrays.fill(distance, FAR);
        distance[target] = 0;
        heap.clear();
        heap.add(target, 0);
        int count = spread(distance, node -> true);
        orders[target] = Arrays.copyOf(settled, count);
        Arrays.fill(fans[target], 0);
        for (int bundle = 0; bundle < tails.length; bundle++) {
            fans[target][tails[bundle]] += leadsTo(distance, bundle) ? 1 : 0;
        }
        System.arraycopy(offered[target], 0, held[target], 0, nodes);
        forward(target, held[target], loads);
        strandedGbps += strandedTo(target);
    }

    private double strandedTo(int target) {
        double gbps = 0;
        for (int node = 0; orders[target].length < nodes && node < nodes; node++) {
            gbps += distances[target][node] == FAR ? offered[target][node] : 0;
        }
        return gbps;
    }

    /** Dijkstra's algorithm backwards from the nodes on the heap. Returns how many it has put in {@code settled}. */
    private int spread(double[] distance, IntPredicate open) {
        int count = 0;
        while (!heap.isEmpty()) {
            double reached = heap.leastKey();
            int node = heap.removeLeast();
            if (reached == distance[node]) {
                settled[count++] = node;
                for (int bundle : entering[node]) {
                    int before = tails[bundle];
                    if (reached + lengths[bundle] < distance[before] && !down[bundle] && open.test(before)) {
                        distance[before] = reached + lengths[bundle];
                        heap.add(before, distance[before]);
                    }
                }
            }
        }
        return count;
    }

    /** Sends what each node holds down the paths that it has with every bundle up. */
    private void forward(int target, double[] gbps, double[] loadsGbps) {
        int[] order = orders[target];
        double[] distance = distances[target];
        for (int i = order.length - 1; i > 0; i--) {
            int node = order[i];
            if (gbps[node] != 0) {
                double each = gbps[node] / fans[target][node];
                work += leaving[node].length;
                for (int bundle : leaving[node]) {
                    if (leadsTo(distance, bundle)) {
                        loadsGbps[bundle] += each;
                        gbps[heads[bundle]] += each;
                    }
                }
            }
        }
        work += order.length / 2;
    }

    private boolean leadsTo(double[] distance, int bundle) {
        return distance[tails[bundle]] == lengths[bundle] + distance[heads[bundle]] && distance[tails[bundle]] != FAR;
    }

    /** Lists in {@code moved} the nodes with a path over a lost bundle, unless no traffic takes one. */
    private int upstreamOf(int target, int[] lostBundles) {
        double[] distance = distances[target];
        boolean loaded = false;
        for (int bundle : lostBundles) {
            loaded |= leadsTo(distance, bundle) && held[target][tails[bundle]] > 0;
        }
        work += lostBundles.length;
        int count = loaded ? addTails(distance, lostBundles, 0) : 0;
        for (int i = 0; i < count; i++) {
            count = addTails(distance, entering[moved[i]], count);
        }
        return count;
    }

    private int addTails(double[] distance, int[] bundles, int known) {
        int count = known;
        for (int bundle : bundles) {
            if (!upstream[tails[bundle]] && leadsTo(distance, bundle)) {
                upstream[tails[bundle]] = true;
                moved[count++] = tails[bundle];
            }
        }
        return count;
    }

    /** Takes back what the moved nodes sent. */
    private void withdraw(int target, int count, double[] loadsGbps) {
        for (int i = 0; i < count; i++) {
            int node = moved[i];
            double each = held[target][node] / fans[target][node];
            work += 10 + 5L * leaving[node].length;
            for (int bundle : leaving[node]) {
                if (leadsTo(distances[target], bundle)) {
                    loadsGbps[bundle] -= each;
                    more[heads[bundle]] -= each;
                }
            }
        }
    }

    /** Finds the new distances, and returns how many of the moved nodes still have a path. */
    private int settle(int target, int count) {
        System.arraycopy(distances[target], 0, newDistances, 0, nodes);
        heap.clear();
        for (int i = 0; i < count; i++) {
            int node = moved[i];
            double least = FAR;
            for (int bundle : leaving[node]) {
                if (!down[bundle] && !upstream[heads[bundle]]) {
                    least = Math.min(least, lengths[bundle] + newDistances[heads[bundle]]);
                }
            }
            newDistances[node] = least;
            more[node] = offered[target][node];
            if (least != FAR) {
                heap.add(node, least);
            }
        }
        return spread(newDistances, node -> upstream[node]);
    }

    private void resend(int count, double[] loadsGbps) {
        for (int i = count - 1; i >= 0; i--) {
            int node = settled[i];
            int fan = 0;
            for (int bundle : leaving[node]) {
                fan += !down[bundle] && leadsTo(newDistances, bundle) ? 1 : 0;
            }
            for (int bundle : leaving[node]) {
                if (!down[bundle] && leadsTo(newDistances, bundle)) {
                    loadsGbps[bundle] += more[node] / fan;
                    more[heads[bundle]] += more[node] / fan;
                }
            }
        }
    }

    private int[][] byNode(int[] ends) {
        int[] counts = new int[nodes];
        for (int node : ends) {
            counts[node]++;
        }
        int[][] lists = new int[nodes][];
        Arrays.setAll(lists, node -> new int[counts[node]]);
        for (int bundle = ends.length - 1; bundle >= 0; bundle--) {
            lists[ends[bundle]][--counts[ends[bundle]]] = bundle;
        }
        return lists;
    }
}
