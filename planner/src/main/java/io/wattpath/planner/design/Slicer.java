package io.wattpath.planner.design;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.routing.Need;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Deals rides on bundles out to the bundles' channels, cutting a ride wherever a channel is full. */
final class Slicer {
    private static final double SLIVER_GBPS = 2e-7;

    private final Topology topology;
    private final Map<Bundle, Cursor[]> cursors = new HashMap<>();

    /** The channel of a bundle that is being filled in one direction. */
    private static final class Cursor {
        private final List<Channel> channels;
        private final boolean back;
        private int index;
        private double filledGbps;

        Cursor(Bundle bundle, boolean back) {
            channels = bundle.channels();
            this.back = back;
        }

        double roomGbps() {
            while (index < channels.size() - 1 && channels.get(index).gbps(back) - filledGbps < SLIVER_GBPS) {
                index++;
                filledGbps = 0;
            }
            return index == channels.size() - 1
                    ? Double.POSITIVE_INFINITY
                    : channels.get(index).gbps(back) - filledGbps;
        }

        Channel take(double gbps) {
            filledGbps += gbps;
            return channels.get(index);
        }
    }

    Slicer(Topology topology) {
        this.topology = topology;
    }

    /** Urgent and groomed traffic goes first, so that it stays on the same channels while loads change. */
    List<Ride<Channel>> slice(List<Ride<Bundle>> rides) {
        List<Ride<Bundle>> ordered = Ride.merge(rides);
        ordered.sort(Comparator.comparingInt((Ride<Bundle> ride) -> ride.need().rank())
                .thenComparingInt(ride -> -ride.switches())
                .thenComparingInt(ride -> ride.need().index())
                .thenComparingDouble(Ride::gbps));
        List<Ride<Channel>> pieces = new ArrayList<>();
        for (Ride<Bundle> ride : ordered) {
            Ride<Cursor> along = new Ride<>(
                    ride.need(),
                    ride.gbps(),
                    cursors(ride.need(), ride.working()),
                    cursors(ride.need(), ride.backup()));
            for (double leftGbps = ride.gbps(); leftGbps > 0; ) {
                double roomGbps =
                        along.legs().mapToDouble(Cursor::roomGbps).min().orElseThrow();
                double gbps = leftGbps - roomGbps < SLIVER_GBPS ? leftGbps : roomGbps;
                pieces.add(along.withGbps(gbps).map(cursor -> cursor.take(gbps)));
                leftGbps -= gbps;
            }
        }
        return pieces;
    }

    private List<Cursor> cursors(Need need, List<Bundle> chain) {
        List<Cursor> along = new ArrayList<>();
        int node = need.from();
        for (Bundle bundle : chain) {
            Cursor[] both = cursors.computeIfAbsent(
                    bundle, key -> new Cursor[] {new Cursor(key, false), new Cursor(key, true)});
            along.add(both[topology.tail(bundle.fibres()[0]) == node ? 0 : 1]);
            node = topology.otherEnd(bundle.fibres(), node);
        }
        return along;
    }
}
