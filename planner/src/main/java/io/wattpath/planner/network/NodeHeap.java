package io.wattpath.planner.network;

import java.util.Arrays;

/** A binary heap of nodes by key, which may hold a node more than once. It allocates nothing in steady use. Internal. */
public final class NodeHeap {
    private int[] nodes = new int[64];
    private double[] keys = new double[64];
    private int size;

    public void clear() {
        size = 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public double leastKey() {
        return keys[0];
    }

    public void add(int node, double key) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        for (int parent = (at - 1) / 2; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) / 2) {
            nodes[at] = nodes[parent];
            keys[at] = keys[parent];
        }
        nodes[at] = node;
        keys[at] = key;
    }

    public int removeLeast() {
        int least = nodes[0];
        int node = nodes[--size];
        double key = keys[size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            nodes[at] = nodes[child];
            keys[at] = keys[child];
            at = child;
        }
        nodes[at] = node;
        keys[at] = key;
        return least;
    }
}
