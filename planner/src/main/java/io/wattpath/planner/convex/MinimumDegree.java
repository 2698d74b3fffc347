package io.wattpath.planner.convex;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Orders a graph's nodes for elimination, always taking one with the fewest neighbours left (Tinney and Walker, 1967).
 * Unlike a library ordering it can give up on a dense core, which keeps the work linear in the number of nodes.
 */
public final class MinimumDegree {
    /** A core of up to this many times the limit on degree is cheap enough to finish. */
    private static final int SMALL_CORE = 4;

    private final int[][] neighbours;
    private final int[] degrees;
    private final int[] seenBy;
    private final PriorityQueue<Long> queue = new PriorityQueue<>();
    private int visit;

    private MinimumDegree(int[][] graph) {
        neighbours = new int[graph.length][];
        degrees = new int[graph.length];
        seenBy = new int[graph.length];
        for (int node = 0; node < graph.length; node++) {
            neighbours[node] = new int[0];
            merge(node, graph[node], graph[node].length, node);
        }
    }

    /**
     * The nodes in order, up to where many are left and each has more than {@code mostDegree} neighbours.
     *
     * @param graph each node's neighbours, both ways round; repeats are ignored
     */
    public static int[] order(int[][] graph, int mostDegree) {
        return new MinimumDegree(graph).eliminate(mostDegree);
    }

    private int[] eliminate(int mostDegree) {
        int[] order = new int[degrees.length];
        int count = 0;
        while (!queue.isEmpty()) {
            long entry = queue.remove();
            int node = (int) entry;
            int degree = (int) (entry >> Integer.SIZE);
            if (degree > mostDegree && order.length - count > SMALL_CORE * mostDegree) {
                break;
            }
            if (degree == degrees[node]) {
                order[count++] = node;
                degrees[node] = -1;
                for (int k = 0; k < degree; k++) {
                    merge(neighbours[node][k], neighbours[node], degree, node);
                }
            }
        }
        return Arrays.copyOf(order, count);
    }

    /** Gives a node some more neighbours and takes one away. */
    private void merge(int node, int[] added, int addedCount, int removed) {
        if (neighbours[node].length < degrees[node] + addedCount) {
            neighbours[node] = Arrays.copyOf(neighbours[node], 2 * (degrees[node] + addedCount));
        }
        int[] own = neighbours[node];
        seenBy[node] = seenBy[removed] = ++visit;
        int degree = append(own, 0, own, degrees[node]);
        degrees[node] = append(own, degree, added, addedCount);
        queue.add((long) degrees[node] << Integer.SIZE | node);
    }

    private int append(int[] to, int size, int[] from, int count) {
        int end = size;
        for (int k = 0; k < count; k++) {
            if (seenBy[from[k]] != visit) {
                seenBy[from[k]] = visit;
                to[end++] = from[k];
            }
        }
        return end;
    }
}
