package io.wattpath.planner.tpa.program;

import io.wattpath.planner.convex.MinimumDegree;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import io.wattpath.planner.tpa.state.SpectrumOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The order in which a program numbers the channels' variables, so that its factor stays sparse. In a very large job a
 * core of channels would fill the factor whatever the order. Those are anchored: programs leave their centres and
 * modes alone, which cuts the rest into small pieces.
 */
public record Elimination(List<Channel> order, Set<Channel> anchored) {
    private static final int MOST_DEGREE = 90;

    public static Elimination of(OrderedLightpaths ordered, SpectrumOrder spectrum) {
        List<Channel> channels = ordered.channels;
        List<SpectrumOrder.Gap> edges = new ArrayList<>(spectrum.gaps());
        edges.removeIf(
                gap -> !gap.below().channel.movable() || !gap.above().channel.movable());
        int[] degrees = new int[channels.size()];
        for (SpectrumOrder.Gap gap : edges) {
            degrees[gap.below().channel.index]++;
            degrees[gap.above().channel.index]++;
        }
        int[][] graph = new int[degrees.length][];
        Arrays.setAll(graph, index -> new int[degrees[index]]);
        for (SpectrumOrder.Gap gap : edges) {
            int below = gap.below().channel.index;
            int above = gap.above().channel.index;
            graph[below][--degrees[below]] = above;
            graph[above][--degrees[above]] = below;
        }
        List<Channel> order = new ArrayList<>();
        Set<Channel> anchored = new LinkedHashSet<>(ordered.lit());
        for (int index : MinimumDegree.order(graph, MOST_DEGREE)) {
            if (anchored.remove(channels.get(index))) {
                order.add(channels.get(index));
            }
        }
        order.addAll(anchored);
        return new Elimination(order, anchored);
    }
}
