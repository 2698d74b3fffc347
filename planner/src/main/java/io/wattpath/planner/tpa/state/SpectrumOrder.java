package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.Band;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The room that the fixed order leaves each lit channel in its present mode. Pushing all channels down, and then all up,
 * gives every channel's lowest and highest centre; each pass is linear in the hops of all routes.
 */
public final class SpectrumOrder {
    /** Slots may overlap by this much, which is rounding. */
    public static final double SLACK_GHZ = 1e-6;

    /** Two lightpaths with nothing between them on some fibre. */
    public record Gap(DirectedLightpath below, DirectedLightpath above) {}

    private final Band band;
    private final List<Channel> channels;
    private final List<Gap> gaps = new ArrayList<>();

    /** By channel: the gaps under and over its lightpaths. */
    private final List<List<Gap>> under = new ArrayList<>();

    private final List<List<Gap>> over = new ArrayList<>();
    private final double[] lowest;
    private final double[] highest;
    private final List<Channel> byIndex;
    private final BitSet staleLowest = new BitSet();
    private final BitSet staleHighest = new BitSet();

    public SpectrumOrder(OrderedLightpaths ordered) {
        band = ordered.physics.band();
        channels = ordered.lit();
        byIndex = ordered.channels;
        invalidate();
        lowest = new double[ordered.channels.size()];
        highest = new double[lowest.length];
        for (int k = 0; k < lowest.length; k++) {
            under.add(new ArrayList<>());
            over.add(new ArrayList<>());
        }
        DirectedLightpath[] top =
                new DirectedLightpath[ordered.physics.topology().fibreCount()];
        for (Channel channel : channels) {
            for (DirectedLightpath lightpath : channel.lightpaths) {
                Set<DirectedLightpath> seen = new HashSet<>();
                for (int fibre : lightpath.route) {
                    if (top[fibre] != null && seen.add(top[fibre])) {
                        Gap gap = new Gap(top[fibre], lightpath);
                        gaps.add(gap);
                        under.get(channel.index).add(gap);
                        over.get(top[fibre].channel.index).add(gap);
                    }
                    top[fibre] = lightpath;
                }
            }
        }
    }

    public List<Gap> gaps() {
        return gaps;
    }

    /** Changes a channel's mode, to one that {@link #fits}. */
    public void choose(Channel channel, ModeOption option) {
        boolean changes = option.lowestGhz() != channel.option().lowestGhz()
                || option.highestGhz() != channel.option().highestGhz();
        for (DirectedLightpath lightpath : channel.lightpaths) {
            changes |= Math.abs(option.signal(lightpath).slotGhz() - lightpath.slotGhz()) > 0;
        }
        channel.choose(option);
        if (changes) {
            invalidate(channel);
        }
    }

    /** To be called when modes have changed by other means. */
    public void invalidate() {
        channels.forEach(channel -> staleLowest.set(channel.index));
        staleHighest.or(staleLowest);
    }

    /** The same for one channel. */
    public void invalidate(Channel channel) {
        staleLowest.set(channel.index);
        staleHighest.set(channel.index);
        invalidateAbove(channel);
        invalidateBelow(channel);
    }

    private void invalidateAbove(Channel channel) {
        for (Gap gap : over.get(channel.index)) {
            staleLowest.set(gap.above.channel.index);
        }
    }

    private void invalidateBelow(Channel channel) {
        for (Gap gap : under.get(channel.index)) {
            staleHighest.set(gap.below.channel.index);
        }
    }

    /** Whether every channel has room. */
    public boolean fits() {
        for (Channel channel : channels) {
            if (!fits(channel, channel.option())) {
                return false;
            }
        }
        return true;
    }

    /** Whether a channel has room for a mode while the others keep theirs, though they may have to move. */
    public boolean fits(Channel channel, ModeOption option) {
        refresh();
        ToDoubleFunction<DirectedLightpath> slotGhz =
                lightpath -> option.signal(lightpath).slotGhz();
        return lowestCenter(channel, option, slotGhz, lowest) <= highestCenter(channel, option, slotGhz) + SLACK_GHZ;
    }

    /** False where a neighbour below already keeps a lightpath off its channel's floor. */
    public boolean nearFloor(DirectedLightpath lightpath) {
        for (Gap gap : under.get(lightpath.channel.index)) {
            if (gap.above.equals(lightpath) && gap.below.channel.floorGhz >= lightpath.channel.floorGhz) {
                return false;
            }
        }
        return true;
    }

    public boolean nearCeiling(DirectedLightpath lightpath) {
        for (Gap gap : over.get(lightpath.channel.index)) {
            if (gap.below.equals(lightpath) && gap.above.channel.ceilingGhz <= lightpath.channel.ceilingGhz) {
                return false;
            }
        }
        return true;
    }

    /** How far a channel's centre can move. */
    public double playGhz(Channel channel) {
        refresh();
        return highest[channel.index] - lowest[channel.index];
    }

    /** Shares out the free spectrum along each chain of neighbours. */
    public void spread() {
        refresh();
        int[] below = new int[lowest.length];
        int[] above = new int[lowest.length];
        for (Gap gap : gaps) {
            if (gap.below.channel.movable()) {
                int index = gap.above.channel.index;
                below[index] = Math.max(below[index], below[gap.below.channel.index] + 1);
            }
        }
        for (int k = gaps.size() - 1; k >= 0; k--) {
            Gap gap = gaps.get(k);
            if (gap.above.channel.movable()) {
                int index = gap.below.channel.index;
                above[index] = Math.max(above[index], above[gap.above.channel.index] + 1);
            }
        }
        for (Channel channel : channels) {
            int index = channel.index;
            if (channel.movable()) {
                double share = (below[index] + 0.5) / (below[index] + above[index] + 1);
                channel.centerGhz = lowest[index] + share * playGhz(channel);
            }
        }
        place();
    }

    /** Moves each channel, from the lowest up, to the nearest centre that is on the grid and overlaps nothing. */
    public void place() {
        refresh();
        double[] placed = new double[lowest.length];
        for (Channel channel : channels) {
            if (channel.movable()) {
                double nearest = band.onGrid()
                        ? band.centerAtOrBelow(channel.centerGhz + Band.CENTER_STEP_GHZ / 2)
                        : channel.centerGhz;
                double least = lowestCenter(channel, channel.option(), DirectedLightpath::slotGhz, placed);
                channel.centerGhz = Math.min(Math.max(nearest, least), highest[channel.index]);
            }
            placed[channel.index] = channel.centerGhz;
        }
    }

    /** A change spreads up and down the order only as far as it moves something. */
    private void refresh() {
        for (int index = staleLowest.nextSetBit(0); index >= 0; index = staleLowest.nextSetBit(index + 1)) {
            Channel channel = byIndex.get(index);
            double before = lowest[index];
            lowest[index] = channel.movable()
                    ? lowestCenter(channel, channel.option(), DirectedLightpath::slotGhz, lowest)
                    : channel.centerGhz;
            if (lowest[index] != before) {
                invalidateAbove(channel);
            }
        }
        staleLowest.clear();
        for (int index = staleHighest.length() - 1; index >= 0; index = staleHighest.previousSetBit(index - 1)) {
            Channel channel = byIndex.get(index);
            double before = highest[index];
            highest[index] = channel.movable()
                    ? highestCenter(channel, channel.option(), DirectedLightpath::slotGhz)
                    : channel.centerGhz;
            if (highest[index] != before) {
                invalidateBelow(channel);
            }
        }
        staleHighest.clear();
    }

    private static double widest(Channel channel, ToDoubleFunction<DirectedLightpath> slotGhz) {
        List<DirectedLightpath> lightpaths = channel.lightpaths;
        return Math.max(
                slotGhz.applyAsDouble(lightpaths.get(0)), slotGhz.applyAsDouble(lightpaths.get(lightpaths.size() - 1)));
    }

    private double lowestCenter(
            Channel channel, ModeOption option, ToDoubleFunction<DirectedLightpath> slotGhz, double[] centers) {
        double least = Math.max(channel.floorGhz + widest(channel, slotGhz) / 2, option.lowestGhz());
        for (Gap gap : under.get(channel.index)) {
            least = Math.max(
                    least,
                    centers[gap.below.channel.index] + (gap.below.slotGhz() + slotGhz.applyAsDouble(gap.above)) / 2);
        }
        return channel.movable() ? band.centerAtOrAbove(least) : Math.max(least, channel.centerGhz);
    }

    private double highestCenter(Channel channel, ModeOption option, ToDoubleFunction<DirectedLightpath> slotGhz) {
        double most = Math.min(channel.ceilingGhz - widest(channel, slotGhz) / 2, option.highestGhz());
        for (Gap gap : over.get(channel.index)) {
            most = Math.min(
                    most,
                    highest[gap.above.channel.index] - (gap.above.slotGhz() + slotGhz.applyAsDouble(gap.below)) / 2);
        }
        return channel.movable() ? band.centerAtOrBelow(most) : Math.min(most, channel.centerGhz);
    }
}
