package io.wattpath.planner.rgo;

import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Transponder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Gives every lightpath a centre, and with it a place in the spectrum order that the convex stage keeps. Pinned ones stay where they are. */
public final class Packer {
    private static final int RETRIES = 60;

    /** Bounds the lightpaths placed over all retries, so that large networks retry less. */
    private static final int RETRY_PLACEMENTS = 60_000;

    private final Design design;
    private final Physics physics;
    private final List<PlannedLightpath> lightpaths;
    private final int[] ranks;

    public Packer(Design design) {
        this.design = design;
        physics = design.problem().physics();
        lightpaths = design.lightpaths().stream().filter(each -> !each.frozen()).toList();
        Map<PlannedLightpath, Integer> rankOf = design.ranks();
        ranks = lightpaths.stream()
                .mapToInt(lightpath -> rankOf.getOrDefault(lightpath, 0))
                .toArray();
    }

    /**
     * First fit, hardest lightpath first, with as much room for growth as the band allows. Lightpaths that do not fit
     * move up the order for another try.
     *
     * @return the lightpaths that still found no room, which are the least urgent ones
     */
    public Set<PlannedLightpath> firstFit() {
        double[] weights = difficulties();
        double headroom = physics.parameters().growthHeadroom();
        for (double growth : new double[] {headroom, headroom / 2}) {
            double[] centers = place(order(weights, false), slots(growth), false);
            if (lostGbps(centers) == 0) {
                return apply(centers);
            }
        }
        return retried(weights, RETRIES);
    }

    /** First fit with no room for growth and many more tries, for a band that is nearly full. */
    public Set<PlannedLightpath> tightly() {
        return retried(difficulties(), 10 * RETRIES);
    }

    private Set<PlannedLightpath> retried(double[] weights, int retries) {
        double[] slots = slots(0);
        double[] best = retry(weights.clone(), slots, false, retries);
        return apply(lostGbps(best) > 0 && design.problem().ranks() > 1 ? retry(weights, slots, true, retries) : best);
    }

    /** The paper's order: by rate × length, each lightpath above all earlier ones that share a fibre with it. */
    public Set<PlannedLightpath> byRateTimesLength() {
        double[] weights = lightpaths.stream()
                .mapToDouble(
                        lightpath -> lightpath.peakGbps() * physics.topology().km(lightpath.fibres()))
                .toArray();
        double[] centers = place(order(weights, false), slots(0), true);
        return apply(lostGbps(centers) > 0 ? place(order(weights, true), slots(0), true) : centers);
    }

    private double[] retry(double[] weights, double[] slots, boolean urgentFirst, int retries) {
        double[] best = place(order(weights, urgentFirst), slots, false);
        double[] centers = best;
        SplittableRandom random = new SplittableRandom(lightpaths.size());
        double step = Arrays.stream(weights).average().orElse(0);
        for (int left = Math.min(retries, RETRY_PLACEMENTS / Math.max(1, lightpaths.size()));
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

    /** A lightpath is hard to place if it is wide, crosses many full fibres, or tunes over little of the band. */
    private double[] difficulties() {
        double[] slots = slots(0);
        double[] takenGhz = new SectionLoads(physics, lightpaths).slotGhz;
        return IntStream.range(0, slots.length)
                .mapToDouble(i -> slots[i]
                        / tunedShare(lightpaths.get(i).mode())
                        * IntStream.of(lightpaths.get(i).fibres())
                                .mapToDouble(
                                        fibre -> takenGhz[physics.topology().section(fibre)]
                                                / physics.band().widthGhz())
                                .map(fill -> fill * fill)
                                .sum())
                .toArray();
    }

    private double tunedShare(Mode mode) {
        Band band = physics.band();
        double rangeGhz = Math.min(band.highGhz(), band.offsetGhz(mode.maxThz()))
                - Math.max(band.lowGhz(), band.offsetGhz(mode.minThz()));
        return Math.max(1e-3, rangeGhz / band.widthGhz());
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
        return lightpaths.stream()
                .mapToDouble(lightpath -> transponder
                        .narrowest(
                                lightpath.mode(),
                                Math.min(
                                        transponder.capacityGbps(lightpath.mode()),
                                        lightpath.peakGbps() * (1 + growth)))
                        .slotGhz())
                .toArray();
    }

    private double[] place(int[] order, double[] slots, boolean stacked) {
        SpectrumOccupancy spectrum = SpectrumOccupancy.of(design.problem());
        double[] floorGhz = new double[physics.topology().fibreCount()];
        Arrays.fill(floorGhz, physics.band().lowGhz());
        double[] centers = new double[order.length];
        for (int i = 0; i < centers.length; i++) {
            PlannedLightpath lightpath = lightpaths.get(i);
            if (lightpath.pinned()) {
                centers[i] = physics.band().offsetGhz(lightpath.centerThz());
                spectrum.occupy(
                        lightpath.fibres(),
                        centers[i],
                        lightpath.narrowest(physics.transponder()).slotGhz());
            }
        }
        for (int i : order) {
            if (lightpaths.get(i).pinned()) {
                continue;
            }
            int[] fibres = lightpaths.get(i).fibres();
            double aboveGhz = physics.band().lowGhz();
            for (int fibre : fibres) {
                aboveGhz = Math.max(aboveGhz, floorGhz[physics.topology().section(fibre)]);
            }
            centers[i] = spectrum.firstFit(fibres, lightpaths.get(i).mode(), slots[i], aboveGhz);
            if (!Double.isNaN(centers[i])) {
                spectrum.occupy(fibres, centers[i], slots[i]);
                for (int hop = 0; stacked && hop < fibres.length; hop++) {
                    floorGhz[physics.topology().section(fibres[hop])] = centers[i] + slots[i] / 2;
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
                lost += (lightpaths.get(i).gbps(false) + lightpaths.get(i).gbps(true))
                        * StrictMath.pow(1e-6, Math.min(ranks[i], 40));
            }
        }
        return lost;
    }

    private Set<PlannedLightpath> apply(double[] centers) {
        Set<PlannedLightpath> unplaced = new LinkedHashSet<>();
        for (int i = 0; i < centers.length; i++) {
            PlannedLightpath lightpath = lightpaths.get(i);
            if (!lightpath.pinned()) {
                lightpath.place(lightpath.mode(), physics.band().thz(centers[i]));
            }
            if (Double.isNaN(centers[i])) {
                unplaced.add(lightpath);
            }
        }
        if (!unplaced.isEmpty()
                && physics.transponder().modes().stream().anyMatch(mode -> tunedShare(mode) < 1 - 1e-9)) {
            placeWhereModesTune(unplaced);
        }
        return unplaced;
    }

    /**
     * Tuning ranges can leave no room above the earlier lightpaths of an order while there is some below. And where a
     * mode's whole range is full, a dearer mode may still have room.
     */
    private void placeWhereModesTune(Set<PlannedLightpath> unplaced) {
        Band band = physics.band();
        SpectrumOccupancy spectrum = SpectrumOccupancy.of(design.problem());
        lightpaths.stream()
                .filter(lightpath -> !unplaced.contains(lightpath))
                .forEach(lightpath -> spectrum.occupy(
                        lightpath.fibres(),
                        band.offsetGhz(lightpath.centerThz()),
                        lightpath.narrowest(physics.transponder()).slotGhz()));
        for (PlannedLightpath lightpath : List.copyOf(unplaced)) {
            int[] fibres = lightpath.fibres();
            Optional.of(lightpath.narrowest(physics.transponder()))
                    .filter(own -> !Double.isNaN(spectrum.firstFit(fibres, own.mode(), own.slotGhz(), band.lowGhz())))
                    .or(() -> spectrum.tuningElsewhere(
                            fibres, lightpath.mode(), lightpath.peakGbps(), other -> physics.worksLone(fibres, other)))
                    .ifPresent(other -> {
                        double centerGhz = spectrum.firstFit(fibres, other.mode(), other.slotGhz(), band.lowGhz());
                        spectrum.occupy(fibres, centerGhz, other.slotGhz());
                        lightpath.place(other.mode(), band.thz(centerGhz));
                        unplaced.remove(lightpath);
                    });
        }
    }
}
