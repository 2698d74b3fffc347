package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.NliKernel;
import io.wattpath.planner.physics.NliTerm;
import io.wattpath.planner.physics.Physics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Who disturbs whom, and by how much. A pair's noise is modelled as {@code gain · strength / (distance + offset)}, which
 * is log-convex, with gain and offset fitted so that value and slope are exact where the lightpaths stand. It is exact
 * everywhere for the paper's noise model.
 *
 * <p>Two held lightpaths need form no pair, and on crowded fibres nor do distant ones: their noise is a constant between fits. So is that of a full load.
 */
public final class Interference {
    /** Pairs are limited to about this many, counted once for every kind of fibre on every link that they share. */
    private static final long MOST_PAIRS = 3_000_000;

    private static final int LEAST_REACH = 4;

    /** Distant neighbours change too during a solve, so a program allows for this much of their noise. */
    private static final double LAG_ALLOWANCE = 1.06;

    /** Keeps the hyperbola's pole, as a share of the source's width, well inside the source. */
    private static final double LEAST_OFFSET = -0.2;

    /** How the noise between two held lightpaths is counted. */
    public enum HeldPairs {
        /** As a constant, which keeps programs small. */
        CONSTANT,

        /** As any other pair's, so that either can be released without starting again. */
        MODELLED
    }

    /** The lit lightpaths, in spectrum order. Their numbers index the other arrays. */
    public final List<DirectedLightpath> lightpaths = new ArrayList<>();

    /** Lightpath k is the victim of the pairs from {@code starts[k]} up to {@code starts[k + 1]}. */
    public final int[] starts;

    public final int[] sources;
    public final double[] gains;
    public final double[] offsetsGhz;

    /** The noise from neighbours outside its pairs. */
    private final double[] background;

    private final Physics physics;
    private final int[] firstOfChannel;
    private final int[][] byFibre;

    /** By lightpath and hop: its place on that fibre. */
    private final int[][] places;

    private final int reach;
    private final boolean truncated;
    private final HeldPairs heldPairs;
    private final double[] fromNeighbours;
    private final double[] centersGhz;
    private final double[] widthsGhz;
    private final double[] strengths;

    private final PairTerms pairTerms;
    private final FullLoadNoise fullLoad;

    /** By source: its weight for the present victim and kernel, if it was worked out in this {@link #weighing}. */
    private final double[] weights;

    private final long[] weighedIn;
    private long weighing;

    public Interference(OrderedLightpaths ordered, HeldPairs heldPairs) {
        this.heldPairs = heldPairs;
        physics = ordered.physics;
        firstOfChannel = new int[ordered.channels.size()];
        for (Channel channel : ordered.lit()) {
            firstOfChannel[channel.index] = lightpaths.size();
            lightpaths.addAll(channel.lightpaths);
        }
        int count = lightpaths.size();
        int[] loads = new int[physics.topology().fibreCount()];
        places = new int[count][];
        for (int k = 0; k < count; k++) {
            int[] route = lightpaths.get(k).route;
            places[k] = new int[route.length];
            for (int hop = 0; hop < route.length; hop++) {
                places[k][hop] = loads[route[hop]]++;
            }
        }
        byFibre = new int[loads.length][];
        long hops = 0;
        for (int fibre = 0; fibre < loads.length; fibre++) {
            byFibre[fibre] = new int[loads[fibre]];
            hops += (long) loads[fibre] * kinds(physics, fibre);
        }
        truncated = wouldLag(ordered);
        reach = truncated ? (int) Math.max(LEAST_REACH, MOST_PAIRS / (2 * hops)) : count;
        for (int k = 0; k < count; k++) {
            for (int hop = 0; hop < places[k].length; hop++) {
                byFibre[lightpaths.get(k).route[hop]][places[k][hop]] = k;
            }
        }
        starts = new int[count + 1];
        pairTerms = new PairTerms(count, physics.isPlain() ? PairTerms.Kinds.APART : PairTerms.Kinds.MERGED);
        for (int k = 0; k < count; k++) {
            findPairs(k);
        }
        sources = pairTerms.sources();
        fullLoad = new FullLoadNoise(physics, lightpaths, byFibre);
        gains = new double[starts[count]];
        offsetsGhz = new double[gains.length];
        background = new double[count];
        fromNeighbours = new double[count];
        centersGhz = new double[count];
        widthsGhz = new double[count];
        strengths = new double[count];
        weights = new double[count];
        weighedIn = new long[count];
        fit(true);
    }

    private boolean unpaired(int k) {
        return heldPairs == HeldPairs.CONSTANT && lightpaths.get(k).held;
    }

    private void findPairs(int victim) {
        DirectedLightpath lightpath = lightpaths.get(victim);
        for (int hop = 0; hop < lightpath.route.length; hop++) {
            int fibre = lightpath.route[hop];
            int place = places[victim][hop];
            int last = Math.min(byFibre[fibre].length - 1, place + reach);
            for (NliTerm term : physics.noise(fibre).terms()) {
                int kernel = pairTerms.number(term.kernel());
                for (int other = Math.max(0, place - reach); other <= last; other++) {
                    int source = byFibre[fibre][other];
                    if (source != victim && !(unpaired(victim) && unpaired(source))) {
                        pairTerms.add(source, kernel, term.coefficient());
                    }
                }
            }
        }
        starts[victim + 1] = pairTerms.endVictim();
    }

    /** Whether a job has too many pairs to model them all, so that its noise {@link #lags}. */
    public static boolean wouldLag(OrderedLightpaths ordered) {
        List<List<DirectedLightpath>> byFibre = ordered.lightpathsByFibre();
        long pairs = 0;
        for (int fibre = 0; fibre < byFibre.size(); fibre++) {
            long load = byFibre.get(fibre).size();
            pairs += load * load * kinds(ordered.physics, fibre);
        }
        return pairs > MOST_PAIRS;
    }

    private static int kinds(Physics physics, int fibre) {
        return Math.max(1, physics.noise(fibre).terms().size());
    }

    /** Whether some noise that depends on launch powers is a constant between fits. */
    public boolean lags() {
        return truncated;
    }

    public int number(DirectedLightpath lightpath) {
        return firstOfChannel[lightpath.channel.index] + lightpath.side;
    }

    /** Fits the model to the lightpaths as they now stand, which must not overlap, and works out their exact noise. */
    public void fit() {
        fit(truncated);
    }

    private void fit(boolean withBackground) {
        for (int k = 0; k < lightpaths.size(); k++) {
            DirectedLightpath lightpath = lightpaths.get(k);
            centersGhz[k] = lightpath.channel.centerGhz;
            widthsGhz[k] = lightpath.widthGhz;
            strengths[k] = lightpath.strength();
        }
        fullLoad.update();
        for (int k = 0; k < lightpaths.size(); k++) {
            if (withBackground && (truncated || unpaired(k))) {
                background[k] = unpairedNoise(k);
            }
            fromNeighbours[k] = background[k] + fitPairs(k) + fullLoad.on(k);
        }
    }

    private double fitPairs(int victim) {
        double sum = 0;
        for (int pair = starts[victim]; pair < starts[victim + 1]; pair++) {
            int source = sources[pair];
            double widthGhz = widthsGhz[source];
            double distanceGhz = Math.max(widthGhz / 2, Math.abs(centersGhz[source] - centersGhz[victim]));
            double perStrength = 0;
            double offsetGhz = 0;
            for (int term = pairTerms.first(pair); term >= 0; term = pairTerms.next(term)) {
                NliKernel kernel = pairTerms.kernel(term);
                double weight = kernel.neighbourWeight(widthsGhz[victim], widthGhz, distanceGhz);
                double own = pairTerms.coefficient(term) * weight / widthGhz;
                double ownOffsetGhz = Math.max(
                        kernel.offsetGhz(widthsGhz[victim], widthGhz, distanceGhz, weight), LEAST_OFFSET * widthGhz);
                // One hyperbola with the value and the slope of the sum.
                offsetGhz = perStrength == 0
                        ? ownOffsetGhz
                        : (perStrength + own)
                                        / (perStrength / (distanceGhz + offsetGhz) + own / (distanceGhz + ownOffsetGhz))
                                - distanceGhz;
                perStrength += own;
            }
            offsetsGhz[pair] = offsetGhz;
            gains[pair] = perStrength * (distanceGhz + offsetGhz);
            sum += perStrength * strengths[source];
        }
        return sum;
    }

    /** Replaces the pairs' model by one that is nowhere above the exact noise, for lightpaths of at least these widths. */
    public void underestimate(ToDoubleFunction<DirectedLightpath> leastWidthGhz) {
        double guardGhz =
                physics.transponder().hasCatalogue() ? 0 : physics.parameters().guardGhz();
        Arrays.fill(gains, 0);
        Arrays.fill(offsetsGhz, 0);
        for (int victim = 0; victim < lightpaths.size(); victim++) {
            double widthGhz = leastWidthGhz.applyAsDouble(lightpaths.get(victim));
            for (int pair = starts[victim]; pair < starts[victim + 1]; pair++) {
                for (int term = pairTerms.first(pair); term >= 0; term = pairTerms.next(term)) {
                    NliKernel kernel = pairTerms.kernel(term);
                    gains[pair] += pairTerms.coefficient(term) * kernel.leastGain();
                    offsetsGhz[pair] =
                            Math.max(offsetsGhz[pair], kernel.leastOffsetGhz(widthGhz, widthGhz / 2 + guardGhz));
                }
            }
        }
    }

    /** Two lightpaths mostly share several fibres of one kind, so each source's last weight is kept. */
    private double unpairedNoise(int victim) {
        DirectedLightpath lightpath = lightpaths.get(victim);
        boolean unpaired = unpaired(victim);
        NliKernel kernel = null;
        double sum = 0;
        for (int hop = 0; hop < lightpath.route.length; hop++) {
            int[] onFibre = byFibre[lightpath.route[hop]];
            int place = places[victim][hop];
            for (NliTerm term : physics.noise(lightpath.route[hop]).terms()) {
                if (!term.kernel().equals(kernel)) {
                    kernel = term.kernel();
                    weighing++;
                }
                for (int other = 0; other < onFibre.length; other++) {
                    int source = onFibre[other];
                    if (Math.abs(other - place) > reach || (unpaired && source != victim && unpaired(source))) {
                        if (weighedIn[source] != weighing) {
                            weighedIn[source] = weighing;
                            double distanceGhz = Math.abs(centersGhz[source] - centersGhz[victim]);
                            weights[source] =
                                    term.kernel().neighbourWeight(widthsGhz[victim], widthsGhz[source], distanceGhz);
                        }
                        sum += term.coefficient() * strengths[source] / widthsGhz[source] * weights[source];
                    }
                }
            }
        }
        return sum;
    }

    /** The constant noise that a program must allow for on a lightpath, besides that of its pairs. */
    public double background(DirectedLightpath lightpath) {
        return background[number(lightpath)] * (truncated ? LAG_ALLOWANCE : 1) + fullLoad.on(number(lightpath));
    }

    /** A pair's noise for each unit of its source's strength, at the last fit. */
    public double perStrength(int victim, int pair) {
        return gains[pair] / (Math.abs(centersGhz[sources[pair]] - centersGhz[victim]) + offsetsGhz[pair]);
    }

    /** The exact noise-to-signal ratio from a lightpath's neighbours, at the last fit. */
    public double fromNeighbours(DirectedLightpath lightpath) {
        return fromNeighbours[number(lightpath)];
    }

    /** The natural logarithm of a lightpath's exact SNR, at the last fit. */
    public double logSnr(DirectedLightpath lightpath) {
        return lightpath.logSnr(lightpath.noise(fromNeighbours(lightpath)));
    }

    /** The lowest of its lightpaths'. */
    public double logSnr(Channel channel) {
        double least = Double.POSITIVE_INFINITY;
        for (DirectedLightpath lightpath : channel.lightpaths) {
            least = Math.min(least, logSnr(lightpath));
        }
        return least;
    }

    /** The natural logarithm of a channel's SNR over what its mode needs, on the worse of its lightpaths. */
    public double logMargin(Channel channel) {
        double least = Double.POSITIVE_INFINITY;
        for (DirectedLightpath lightpath : channel.lightpaths) {
            least = Math.min(least, logSnr(lightpath) - channel.option().logSnr(lightpath));
        }
        return least;
    }

    /** The channel that adds most to the noise of a frozen one that is {@linkplain #belowThreshold below its threshold}. */
    public Channel loudestNeighbour(Channel frozen) {
        return frozen.lightpaths.stream()
                .sorted(Comparator.comparingDouble(
                        lightpath -> lightpath.noiseBudget() - lightpath.noise(fromNeighbours(lightpath))))
                .map(this::loudestNeighbour)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    /** Null if all its neighbours are frozen. */
    private @Nullable Channel loudestNeighbour(DirectedLightpath lightpath) {
        int victim = number(lightpath);
        Channel loudest = null;
        double most = Double.NEGATIVE_INFINITY;
        for (int fibre : lightpath.route) {
            for (int source : byFibre[fibre]) {
                Channel channel = lightpaths.get(source).channel;
                double loudness = strengths[source] / Math.abs(centersGhz[source] - centersGhz[victim]);
                if (channel.standing != Channel.Standing.FROZEN && loudness > most) {
                    loudest = channel;
                    most = loudness;
                }
            }
        }
        return loudest;
    }

    /** The channels that miss their mode's threshold under the exact noise model, at the last fit, but for frozen ones that nothing can help. */
    public List<Channel> belowThreshold() {
        Set<Channel> below = new LinkedHashSet<>();
        for (DirectedLightpath lightpath : lightpaths) {
            boolean meets = lightpath.noise(fromNeighbours(lightpath)) <= lightpath.noiseBudget();
            if (!meets && (lightpath.frozen == null || loudestNeighbour(lightpath) != null)) {
                below.add(lightpath.channel);
            }
        }
        return new ArrayList<>(below);
    }
}
