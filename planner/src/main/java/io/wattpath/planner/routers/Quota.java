package io.wattpath.planner.routers;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** Lightpaths that share out the traffic of one leg. They are filled in turn, and the last takes whatever is left. */
public final class Quota<M> {
    private static final double SLIVER_GBPS = 2e-7;

    private final List<M> members;
    private final double[] quotasGbps;
    private int index;
    private double filledGbps;

    public Quota(List<M> members, ToDoubleFunction<M> quotaGbps) {
        this.members = members;
        quotasGbps = members.stream().mapToDouble(quotaGbps).toArray();
    }

    /** Shares a load out in proportion to the room of each member. */
    public static <M> Quota<M> inProportion(List<M> members, ToDoubleFunction<M> roomGbps, double gbps) {
        List<M> byRoom =
                members.stream().sorted(Comparator.comparingDouble(roomGbps)).toList();
        double allGbps = members.stream()
                .mapToDouble(member -> Math.max(0, roomGbps.applyAsDouble(member)))
                .sum();
        return new Quota<>(
                byRoom, member -> allGbps > 0 ? gbps * Math.max(0, roomGbps.applyAsDouble(member)) / allGbps : 0);
    }

    /** Deals a flow out over its legs, cutting it wherever a lightpath is full, and hands on each piece with its lightpaths. */
    public static <M> void deal(double gbps, List<Quota<M>> legs, ObjDoubleConsumer<List<M>> piece) {
        for (double leftGbps = gbps; leftGbps > 0; ) {
            // A route with sites to pass may take one leg twice.
            double roomGbps = legs.stream()
                    .mapToDouble(leg -> leg.roomGbps() / Collections.frequency(legs, leg))
                    .min()
                    .orElseThrow();
            double pieceGbps = leftGbps - roomGbps < SLIVER_GBPS ? leftGbps : roomGbps;
            piece.accept(legs.stream().map(leg -> leg.take(pieceGbps)).toList(), pieceGbps);
            leftGbps -= pieceGbps;
        }
    }

    private double roomGbps() {
        while (index < members.size() - 1 && quotasGbps[index] - filledGbps < SLIVER_GBPS) {
            index++;
            filledGbps = 0;
        }
        return index == members.size() - 1 ? Double.POSITIVE_INFINITY : quotasGbps[index] - filledGbps;
    }

    private M take(double gbps) {
        filledGbps += gbps;
        return members.get(index);
    }
}
