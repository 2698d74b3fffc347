package io.wattpath.planner.tpa;

import io.wattpath.planner.physics.Band;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.ModeOption;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import io.wattpath.planner.tpa.state.SpectrumOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Makes a job fit its spectrum. If neither the cheapest modes nor those that RGO priced do, every channel takes its
 * narrowest mode and is admitted by {@linkplain Channel#standing standing}, then in spectrum order. None of those left
 * dark would fit beside the rest.
 */
final class Admission {
    private final OrderedLightpaths ordered;
    private final Band band;
    private final boolean[] admitted;

    private Admission(OrderedLightpaths ordered) {
        this.ordered = ordered;
        band = ordered.physics.band();
        admitted = new boolean[ordered.channels.size()];
    }

    static void fit(OrderedLightpaths ordered) {
        SpectrumOrder spectrum = new SpectrumOrder(ordered);
        if (spectrum.fits()) {
            return;
        }
        for (Channel channel : ordered.lit()) {
            ModeOption priced = channel.priced();
            if (priced != null
                    && (priced.slotGhz() < channel.option().slotGhz()
                            || !channel.option().tunesTo(channel.homeGhz))) {
                spectrum.choose(channel, priced);
            }
        }
        if (!spectrum.fits()) {
            new Admission(ordered).admit();
        }
    }

    private void admit() {
        List<Channel> candidates = ordered.lit();
        for (Channel channel : candidates) {
            if (!channel.pinned) {
                channel.lightpaths.forEach(DirectedLightpath::release);
                channel.choose(Collections.min(
                        channel.options,
                        Comparator.comparing((ModeOption option) -> !option.tunesTo(channel.homeGhz))
                                .thenComparingDouble(ModeOption::slotGhz)));
            }
        }
        Channel.Standing[] standings = Channel.Standing.values();
        for (int k = standings.length - 1; k >= 0; k--) {
            sweep(candidates, standings[k]);
        }
    }

    /** Packs upward from the low edge, adding the channels of one standing wherever they leave the admitted room. */
    private void sweep(List<Channel> candidates, Channel.Standing standing) {
        double[] highest = highestCenters(candidates);
        double[] edges = new double[ordered.physics.topology().fibreCount()];
        Arrays.fill(edges, band.lowGhz());
        for (Channel channel : candidates) {
            double least = Math.max(
                    channel.floorGhz + channel.option().slotGhz() / 2,
                    channel.option().lowestGhz());
            int fullest = channel.lightpaths.get(0).route[0];
            for (DirectedLightpath lightpath : channel.lightpaths) {
                for (int fibre : lightpath.route) {
                    least = Math.max(least, edges[fibre] + lightpath.signal().slotGhz() / 2);
                    fullest = edges[fibre] > edges[fullest] ? fibre : fullest;
                }
            }
            least = channel.pinned ? Math.max(least, channel.centerGhz) : band.centerAtOrAbove(least);
            if (channel.standing == standing) {
                double missingGhz = least - highest[channel.index];
                admitted[channel.index] = missingGhz <= SpectrumOrder.SLACK_GHZ || standing == Channel.Standing.FROZEN;
                if (!admitted[channel.index]) {
                    channel.fault = new Channel.Fault(Blocked.Cause.NO_SPECTRUM, fullest, missingGhz);
                }
            }
            occupy(channel, least, 1, edges);
        }
    }

    /** How high each channel's centre could lie, under the admitted channels that follow it. */
    private double[] highestCenters(List<Channel> candidates) {
        double[] highest = new double[admitted.length];
        double[] edges = new double[ordered.physics.topology().fibreCount()];
        Arrays.fill(edges, band.highGhz());
        for (int k = candidates.size() - 1; k >= 0; k--) {
            Channel channel = candidates.get(k);
            double most = Math.min(
                    channel.ceilingGhz - channel.option().slotGhz() / 2,
                    channel.option().highestGhz());
            for (DirectedLightpath lightpath : channel.lightpaths) {
                for (int fibre : lightpath.route) {
                    most = Math.min(most, edges[fibre] - lightpath.signal().slotGhz() / 2);
                }
            }
            highest[channel.index] = channel.pinned ? Math.min(most, channel.centerGhz) : band.centerAtOrBelow(most);
            occupy(channel, highest[channel.index], -1, edges);
        }
        return highest;
    }

    /** If a channel is admitted, moves its fibres' edges past its slot, upward (1) or downward (-1). */
    private void occupy(Channel channel, double centerGhz, int direction, double[] edges) {
        if (admitted[channel.index]) {
            for (DirectedLightpath lightpath : channel.lightpaths) {
                for (int fibre : lightpath.route) {
                    edges[fibre] = (channel.pinned ? channel.centerGhz : centerGhz)
                            + direction * lightpath.signal().slotGhz() / 2;
                }
            }
        }
    }
}
