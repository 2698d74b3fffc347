package io.wattpath.planner.design;

import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Transponder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Gives every channel a centre, and with it a place in the spectrum order that the convex stage keeps. */
public final class Packer {
    private static final int RETRIES = 60;

    /** Bounds the channels placed over all retries, so that large networks retry less. */
    private static final int RETRY_PLACEMENTS = 60_000;

    private final Design design;
    private final Physics physics;
    private final List<Channel> channels;
    private final int[] ranks;

    public Packer(Design design) {
        this.design = design;
        physics = design.problem().physics();
        channels = List.copyOf(design.channels());
        Map<Channel, Integer> rankOf = design.ranks();
        ranks = channels.stream()
                .mapToInt(channel -> rankOf.getOrDefault(channel, 0))
                .toArray();
    }

    /**
     * First fit, hardest channel first, with as much room for growth as the band allows. Channels that do not fit
     * move up the order for another try.
     *
     * @return the channels that still found no room, which are the least urgent ones
     */
    public Set<Channel> firstFit() {
        double[] weights = difficulties();
        double headroom = physics.parameters().growthHeadroom();
        for (double growth : new double[] {headroom, headroom / 2}) {
            double[] centers = place(order(weights, false), slots(growth), false);
            if (lostGbps(centers) == 0) {
                return apply(centers);
            }
        }
        double[] slots = slots(0);
        double[] best = retry(weights.clone(), slots, false);
        return apply(lostGbps(best) > 0 && design.problem().ranks() > 1 ? retry(weights, slots, true) : best);
    }

    /** The paper's order: by rate × length, each channel above all earlier ones that share a fibre with it. */
    public Set<Channel> byRateTimesLength() {
        double[] weights = channels.stream()
                .mapToDouble(channel -> channel.peakGbps() * physics.topology().km(channel.fibres()))
                .toArray();
        double[] centers = place(order(weights, false), slots(0), true);
        return apply(lostGbps(centers) > 0 ? place(order(weights, true), slots(0), true) : centers);
    }

    private double[] retry(double[] weights, double[] slots, boolean urgentFirst) {
        double[] best = place(order(weights, urgentFirst), slots, false);
        double[] centers = best;
        SplittableRandom random = new SplittableRandom(channels.size());
        double step = Arrays.stream(weights).average().orElse(0);
        for (int left = Math.min(RETRIES, RETRY_PLACEMENTS / Math.max(1, channels.size()));
                left > 0 && lostGbps(best) > 0;
                left--) {
            for (int i = 0; i < weights.length; i++) {
                if (Double.isNaN(centers[i])) {
                    weights[i] += step * random.nextDouble();
                }
            }
            centers = place(order(weights, urgentFirst), slots, false);
            if (lostGbps(centers) < lostGbps(best)) {
                best = centers;
            }
        }
        return best;
    }

    /** A channel is hard to place if it is wide and crosses many full fibres. */
    private double[] difficulties() {
        double[] slots = slots(0);
        double[] fill = new double[physics.topology().fibreCount()];
        for (int i = 0; i < slots.length; i++) {
            for (int fibre : channels.get(i).fibres()) {
                fill[physics.topology().lane(fibre)] +=
                        slots[i] / physics.band().widthGhz();
            }
        }
        return IntStream.range(0, slots.length)
                .mapToDouble(i -> slots[i]
                        * IntStream.of(channels.get(i).fibres())
                                .mapToDouble(fibre ->
                                        Math.pow(fill[physics.topology().lane(fibre)], 2))
                                .sum())
                .toArray();
    }

    private int[] order(double[] weights, boolean urgentFirst) {
        return IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingInt((Integer i) -> urgentFirst ? ranks[i] : 0)
                        .thenComparingDouble(i -> -weights[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double[] slots(double growth) {
        Transponder transponder = physics.transponder();
        return channels.stream()
                .mapToDouble(channel -> transponder
                        .narrowest(
                                channel.mode(),
                                Math.min(transponder.capacityGbps(channel.mode()), channel.peakGbps() * (1 + growth)))
                        .slotGhz())
                .toArray();
    }

    private double[] place(int[] order, double[] slots, boolean stacked) {
        Spectrum spectrum = new Spectrum(physics);
        double[] floorGhz = new double[physics.topology().fibreCount()];
        Arrays.fill(floorGhz, physics.band().lowGhz());
        double[] centers = new double[order.length];
        for (int i : order) {
            int[] fibres = channels.get(i).fibres();
            double aboveGhz = physics.band().lowGhz();
            for (int fibre : fibres) {
                aboveGhz = Math.max(aboveGhz, floorGhz[physics.topology().lane(fibre)]);
            }
            centers[i] = spectrum.firstFit(fibres, slots[i], aboveGhz);
            if (!Double.isNaN(centers[i])) {
                spectrum.occupy(fibres, centers[i], slots[i]);
                for (int hop = 0; stacked && hop < fibres.length; hop++) {
                    floorGhz[physics.topology().lane(fibres[hop])] = centers[i] + slots[i] / 2;
                }
            }
        }
        return centers;
    }

    /** Urgent traffic counts for so much more that no retry gives it up for the rest. */
    private double lostGbps(double[] centers) {
        double lost = 0;
        for (int i = 0; i < centers.length; i++) {
            if (Double.isNaN(centers[i])) {
                lost += (channels.get(i).gbps(false) + channels.get(i).gbps(true))
                        * Math.pow(1e-6, Math.min(ranks[i], 40));
            }
        }
        return lost;
    }

    private Set<Channel> apply(double[] centers) {
        Set<Channel> unplaced = new LinkedHashSet<>();
        for (int i = 0; i < centers.length; i++) {
            Channel channel = channels.get(i);
            channel.place(channel.mode(), physics.band().thz(centers[i]));
            if (Double.isNaN(centers[i])) {
                unplaced.add(channel);
            }
        }
        return unplaced;
    }
}
