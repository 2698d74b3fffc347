package io.wattpath.planner.physics;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * The noise of one fibre, all its spans together. With power densities g in mW/GHz, channel i gains the
 * noise-to-signal ratio {@code ase / g_i + nli · (g_i² · ownWeight + Σ g_j² · neighbourWeight)}.
 *
 * @param paper the paper's expression as printed, in place of the closed-form Gaussian-noise model
 */
public record FibreNoise(double aseMwPerGhz, double nliGhz2PerMw2, double rhoPerGhz2, boolean paper) {
    /** The paper's κ1. */
    public static final double PAPER_KAPPA = 0.4343;

    private static final double PLANCK_JS = 6.62607015e-34;
    private static final double MW_PER_GHZ_IN_W_PER_HZ = 1e-12;

    public static FibreNoise of(Link link, Parameters parameters) {
        double lossDbPerKm = Objects.requireNonNullElse(link.lossDbPerKm(), parameters.lossDbPerKm());
        double alphaPerM = lossDbPerKm * Math.log(10) / 10 / 1e3;
        double beta2 = parameters.beta2Fs2PerM() * 1e-30;
        double gamma = parameters.gammaPerWKm() / 1e3;
        double gains = 0;
        double lengths = 0;
        for (double spanKm : spansKm(link, parameters)) {
            if (parameters.paperNoise()) {
                gains += Math.expm1(alphaPerM * parameters.spanKm() * 1e3);
                lengths += 3.0 / 8;
            } else {
                double gain = Math.exp(alphaPerM * spanKm * 1e3);
                gains += gain;
                lengths += 8.0 / 27 * (1 - 1 / gain) * (1 - 1 / gain);
            }
        }
        double ase = 2 * parameters.spontaneousEmission() * PLANCK_JS * parameters.bandCenterThz() * 1e12 * gains;
        double nli = gamma * gamma * lengths / (alphaPerM * Math.PI * beta2);
        return new FibreNoise(
                ase / MW_PER_GHZ_IN_W_PER_HZ,
                nli * MW_PER_GHZ_IN_W_PER_HZ * MW_PER_GHZ_IN_W_PER_HZ,
                Math.PI * Math.PI * beta2 / alphaPerM * 1e18,
                parameters.paperNoise());
    }

    private static List<Double> spansKm(Link link, Parameters parameters) {
        int count = Math.max(1, (int) Math.ceil(link.km() / parameters.spanKm() - 1e-9));
        return link.spansKm().isEmpty() ? Collections.nCopies(count, link.km() / count) : link.spansKm();
    }

    public double ownWeight(double widthGhz) {
        double x = rhoPerGhz2 * widthGhz * widthGhz / 2;
        return paper ? x : asinh(x);
    }

    public double neighbourWeight(double widthGhz, double neighbourWidthGhz, double distanceGhz) {
        if (paper) {
            return PAPER_KAPPA * neighbourWidthGhz / distanceGhz;
        }
        double far = rhoPerGhz2 * widthGhz * (distanceGhz + neighbourWidthGhz / 2);
        double near = rhoPerGhz2 * widthGhz * (distanceGhz - neighbourWidthGhz / 2);
        return Math.log((far + Math.sqrt(far * far + 1)) / (near + Math.sqrt(near * near + 1)));
    }

    /** The noise on one of the fibre's carriers. Time is linear in their number. */
    public Noise on(int index, List<Carrier> carriers) {
        Carrier own = carriers.get(index);
        double neighbours = 0;
        for (int j = 0; j < carriers.size(); j++) {
            if (j != index) {
                Carrier other = carriers.get(j);
                double density = other.densityMwPerGhz();
                neighbours += density
                        * density
                        * neighbourWeight(
                                own.widthGhz(), other.widthGhz(), Math.abs(other.centerGhz() - own.centerGhz()));
            }
        }
        return noise(own.densityMwPerGhz(), own.widthGhz(), neighbours);
    }

    /** The noise on a signal of a density in mW/GHz, where {@code neighbours} is Σ g_j² · neighbourWeight. */
    public Noise noise(double density, double widthGhz, double neighbours) {
        return new Noise(
                aseMwPerGhz / density,
                nliGhz2PerMw2 * density * density * ownWeight(widthGhz),
                nliGhz2PerMw2 * neighbours);
    }

    static double asinh(double x) {
        return Math.log(x + Math.sqrt(x * x + 1));
    }
}
