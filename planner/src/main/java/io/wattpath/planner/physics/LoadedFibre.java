package io.wattpath.planner.physics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One fibre with its carriers: the exact noise on each, and what its amplifiers must put out. Immutable. */
public final class LoadedFibre {
    /** A gap narrower than this is a rounding error between slots that touch. */
    private static final double LEAST_GAP_GHZ = 1e-2;

    private final FibreNoise fibre;
    private final Carrier[] carriers;
    private final Filler filler;

    /** The low and the high edge of each stretch of free spectrum in turn; none without a full load. */
    private final double[] gapEdgesGhz;

    LoadedFibre(FibreNoise fibre, List<Carrier> carriers, Filler filler) {
        this.fibre = fibre;
        this.carriers = carriers.toArray(Carrier[]::new);
        this.filler = filler;
        gapEdgesGhz = filler.mwPerGhz() == 0 ? new double[0] : gaps(this.carriers.clone(), filler.bandGhz() / 2);
    }

    /** The noise on one carrier. Time is linear in their number. */
    public Noise noise(int index) {
        return noise(carriers[index], new Weights());
    }

    /**
     * The noise that one carrier gains on each of the fibres, which all hold that very object. It is fastest where
     * their carriers were given lowest frequency first.
     */
    public static List<Noise> along(List<LoadedFibre> fibres, Carrier own) {
        Weights weights = new Weights();
        return fibres.stream().map(fibre -> fibre.noise(own, weights)).toList();
    }

    /** The part of a carrier's noise that the full load causes. It depends on centres and slots, and on no power. */
    public double fullLoadNoise(int index) {
        return fullLoadNoise(carriers[index]);
    }

    /** The sum of the launch powers, with those of the full load. */
    public double totalMw() {
        double mw = 0;
        for (Carrier carrier : carriers) {
            mw += carrier.launchMw();
        }
        for (int edge = 0; edge < gapEdgesGhz.length; edge += 2) {
            mw += filler.mwPerGhz() * (gapEdgesGhz[edge + 1] - gapEdgesGhz[edge]);
        }
        return mw;
    }

    /** How far the most driven amplifier is past its output cap: negative within it, and infinitely so with none. */
    public double overdriveDb() {
        return Decibels.of(totalMw() / fibre.maxTotalMw);
    }

    private Noise noise(Carrier own, Weights weights) {
        double density = own.densityMwPerGhz();
        double self = 0;
        double neighbours = 0;
        for (NliTerm term : fibre.termArray) {
            self += term.coefficient() * density * density * term.kernel().ownWeight(own.widthGhz());
            neighbours += term.coefficient() * weights.sum(term.kernel(), own, carriers);
        }
        return new Noise(fibre.exactAseMwPerGhz / density, self, neighbours, fullLoadNoise(own));
    }

    private double fullLoadNoise(Carrier own) {
        double sum = 0;
        for (int edge = 0; edge < gapEdgesGhz.length && filler.densitySquared() > 0; edge += 2) {
            double widthGhz = gapEdgesGhz[edge + 1] - gapEdgesGhz[edge];
            double distanceGhz = Math.abs(gapEdgesGhz[edge] + widthGhz / 2 - own.centerGhz());
            for (NliTerm term : fibre.termArray) {
                sum += term.coefficient() * term.kernel().neighbourWeight(own.widthGhz(), widthGhz, distanceGhz);
            }
        }
        return sum * filler.densitySquared();
    }

    private static double[] gaps(Carrier[] carriers, double halfBandGhz) {
        Arrays.sort(carriers, Comparator.comparingDouble(Carrier::centerGhz));
        double[] edges = new double[2 * carriers.length + 2];
        int count = 0;
        double lowGhz = -halfBandGhz;
        for (int next = 0; next <= carriers.length; next++) {
            Carrier above = next < carriers.length ? carriers[next] : new Carrier(halfBandGhz, 0, 0);
            double highGhz = Math.min(halfBandGhz, above.centerGhz() - above.occupiedGhz() / 2);
            if (highGhz - lowGhz > LEAST_GAP_GHZ) {
                edges[count++] = lowGhz;
                edges[count++] = highGhz;
            }
            lowGhz = Math.max(lowGhz, above.centerGhz() + above.occupiedGhz() / 2);
        }
        return Arrays.copyOf(edges, count);
    }

    /** Two carriers mostly share several fibres of one kind in a row, so each neighbour's last weight is kept. */
    private static final class Weights {
        private @Nullable NliKernel kernel;
        private Carrier[] neighbours = {};
        private double[] weights = {};

        /** Σ g_j² · neighbourWeight over all carriers but its own. */
        double sum(NliKernel newKernel, Carrier own, Carrier[] carriers) {
            double[] newWeights = new double[carriers.length];
            int known = newKernel.equals(kernel) ? 0 : neighbours.length;
            double sum = 0;
            for (int j = 0; j < carriers.length; j++) {
                Carrier other = carriers[j];
                while (known < neighbours.length && neighbours[known].centerGhz() < other.centerGhz()) {
                    known++;
                }
                if (known < neighbours.length && same(neighbours[known], other)) {
                    newWeights[j] = weights[known];
                } else if (!same(own, other)) {
                    double distanceGhz = Math.abs(other.centerGhz() - own.centerGhz());
                    newWeights[j] = other.densityMwPerGhz()
                            * other.densityMwPerGhz()
                            * newKernel.neighbourWeight(own.widthGhz(), other.widthGhz(), distanceGhz);
                }
                sum += newWeights[j];
            }
            kernel = newKernel;
            neighbours = carriers;
            weights = newWeights;
            return sum;
        }

        @SuppressWarnings("ReferenceEquality") // two carriers with equal figures are still two
        private static boolean same(Carrier first, Carrier second) {
            return first == second;
        }
    }
}
