package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.FibreNoise;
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
 * <p>Two held lightpaths form no pair, and on crowded fibres nor do distant ones: their noise is a constant between fits.
 */
public final class Interference {
    /** Pairs are limited to about this many, counted once on every fibre that they share. */
    private static final long MOST_PAIRS = 3_000_000;

    private static final int LEAST_REACH = 4;

    /** Distant neighbours change too during a solve, so a program allows for this much of their noise. */
    private static final double LAG_ALLOWANCE = 1.06;

    /** Keeps the hyperbola's pole, as a share of the source's width, well inside the source. */
    private static final double LEAST_OFFSET = -0.2;

    /** The lit lightpaths, in spectrum order. Their numbers index the other arrays. */
    public final List<DirectedLightpath> lightpaths = new ArrayList<>();

    /** Lightpath k is the victim of the pairs from {@code starts[k]} up to {@code starts[k + 1]}. */
    public final int[] starts;

    public int[] sources = new int[64];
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
    private final double[] fromNeighbours;
    private final double[] centersGhz;
    private final double[] widthsGhz;
    private final double[] strengths;

    /** By pair: a fibre that it shares, and the nonlinear coefficient summed over all such fibres of the same loss. */
    private int[] fibres = new int[64];

    private double[] coefficients = new double[64];

    public Interference(OrderedLightpaths ordered) {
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
        long allPairs = 0;
        for (int fibre = 0; fibre < loads.length; fibre++) {
            byFibre[fibre] = new int[loads[fibre]];
            hops += loads[fibre];
            allPairs += (long) loads[fibre] * loads[fibre];
        }
        truncated = allPairs > MOST_PAIRS;
        reach = truncated ? (int) Math.max(LEAST_REACH, MOST_PAIRS / (2 * hops)) : count;
        for (int k = 0; k < count; k++) {
            for (int hop = 0; hop < places[k].length; hop++) {
                byFibre[lightpaths.get(k).route[hop]][places[k][hop]] = k;
            }
        }
        starts = new int[count + 1];
        int[] lastPair = new int[count];
        Arrays.fill(lastPair, -1);
        for (int k = 0; k < count; k++) {
            findPairs(k, lastPair);
        }
        gains = new double[starts[count]];
        offsetsGhz = new double[gains.length];
        background = new double[count];
        fromNeighbours = new double[count];
        centersGhz = new double[count];
        widthsGhz = new double[count];
        strengths = new double[count];
        fit(true);
    }

    private void findPairs(int victim, int[] lastPair) {
        DirectedLightpath lightpath = lightpaths.get(victim);
        int end = starts[victim];
        for (int hop = 0; hop < lightpath.route.length; hop++) {
            int fibre = lightpath.route[hop];
            FibreNoise noise = physics.noise(fibre);
            int place = places[victim][hop];
            int last = Math.min(byFibre[fibre].length - 1, place + reach);
            for (int other = Math.max(0, place - reach); other <= last; other++) {
                int source = byFibre[fibre][other];
                if (source == victim || (lightpath.held && lightpaths.get(source).held)) {
                    continue;
                }
                int pair = lastPair[source];
                if (pair < starts[victim] || physics.noise(fibres[pair]).rhoPerGhz2() != noise.rhoPerGhz2()) {
                    pair = end++;
                    if (pair == sources.length) {
                        sources = Arrays.copyOf(sources, 2 * pair);
                        fibres = Arrays.copyOf(fibres, 2 * pair);
                        coefficients = Arrays.copyOf(coefficients, 2 * pair);
                    }
                    sources[pair] = source;
                    fibres[pair] = fibre;
                    lastPair[source] = pair;
                }
                coefficients[pair] += noise.nliGhz2PerMw2();
            }
        }
        starts[victim + 1] = end;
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
        for (int k = 0; k < lightpaths.size(); k++) {
            if (withBackground && (truncated || lightpaths.get(k).held)) {
                background[k] = unpairedNoise(k);
            }
            fromNeighbours[k] = background[k] + fitPairs(k);
        }
    }

    private double fitPairs(int victim) {
        double sum = 0;
        for (int pair = starts[victim]; pair < starts[victim + 1]; pair++) {
            int source = sources[pair];
            FibreNoise noise = physics.noise(fibres[pair]);
            double widthGhz = widthsGhz[source];
            double distanceGhz = Math.max(widthGhz / 2, Math.abs(centersGhz[source] - centersGhz[victim]));
            double weight = noise.neighbourWeight(widthsGhz[victim], widthGhz, distanceGhz);
            double offsetGhz = noise.paper()
                    ? 0
                    : weight / fall(noise.rhoPerGhz2() * widthsGhz[victim], widthGhz, distanceGhz) - distanceGhz;
            offsetsGhz[pair] = Math.max(offsetGhz, LEAST_OFFSET * widthGhz);
            double perStrength = coefficients[pair] * weight / widthGhz;
            gains[pair] = perStrength * (distanceGhz + offsetsGhz[pair]);
            sum += perStrength * strengths[source];
        }
        return sum;
    }

    /** How fast the Gaussian-noise model's neighbour weight falls with distance, in a form that does not cancel. */
    private static double fall(double scalePerGhz, double widthGhz, double distanceGhz) {
        double far = scalePerGhz * (distanceGhz + widthGhz / 2);
        double near = scalePerGhz * (distanceGhz - widthGhz / 2);
        double farRoot = Math.sqrt(far * far + 1);
        double nearRoot = Math.sqrt(near * near + 1);
        return scalePerGhz * (far - near) * (far + near) / (farRoot * nearRoot * (farRoot + nearRoot));
    }

    /**
     * Replaces the model by one that is nowhere above the exact noise, for lightpaths of at least the given widths. The exact
     * weight is the integral of 1/√(x² + 1/a²) across the source, with a = ρ·(the victim's width). There x is at least
     * some x₀, so the integrand is at least 1/(x + c) with c = √(x₀² + 1/a²) − x₀, and by Jensen's inequality the
     * weight is at least (the source's width)/(distance + c).
     */
    public void underestimate(ToDoubleFunction<DirectedLightpath> leastWidthGhz) {
        for (int victim = 0; victim < lightpaths.size(); victim++) {
            DirectedLightpath lightpath = lightpaths.get(victim);
            double widthGhz = leastWidthGhz.applyAsDouble(lightpath);
            double nearestGhz = widthGhz / 2
                    + (physics.transponder().hasCatalogue()
                            ? 0
                            : physics.parameters().guardGhz());
            for (int pair = starts[victim]; pair < starts[victim + 1]; pair++) {
                FibreNoise noise = physics.noise(fibres[pair]);
                gains[pair] = coefficients[pair] * (noise.paper() ? FibreNoise.PAPER_KAPPA : 1);
                offsetsGhz[pair] =
                        noise.paper() ? 0 : Math.hypot(nearestGhz, 1 / (noise.rhoPerGhz2() * widthGhz)) - nearestGhz;
            }
        }
    }

    private double unpairedNoise(int victim) {
        DirectedLightpath lightpath = lightpaths.get(victim);
        double sum = 0;
        for (int hop = 0; hop < lightpath.route.length; hop++) {
            FibreNoise noise = physics.noise(lightpath.route[hop]);
            int[] onFibre = byFibre[lightpath.route[hop]];
            for (int other = 0; other < onFibre.length; other++) {
                int source = onFibre[other];
                if (Math.abs(other - places[victim][hop]) > reach
                        || (lightpath.held && source != victim && lightpaths.get(source).held)) {
                    double distanceGhz = Math.abs(centersGhz[source] - centersGhz[victim]);
                    sum += noise.nliGhz2PerMw2()
                            * strengths[source]
                            / widthsGhz[source]
                            * noise.neighbourWeight(widthsGhz[victim], widthsGhz[source], distanceGhz);
                }
            }
        }
        return sum;
    }

    /** The constant noise that a program must allow for on a lightpath, besides that of its pairs. */
    public double background(DirectedLightpath lightpath) {
        return background[number(lightpath)] * (truncated ? LAG_ALLOWANCE : 1);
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
