package io.wattpath.planner.physics;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import java.util.List;

/**
 * What one direction of a link does to light, all its elements together. A signal with a power density g in mW/GHz
 * gains the noise-to-signal ratio {@code aseMwPerGhz / g}, and that of each of the {@link #terms}.
 */
public final class FibreNoise {
    /** A line with no amplifier has no best launch power, so planning assumes this share of one photon's noise. */
    private static final double LEAST_PHOTONS = 0.1;

    final double exactAseMwPerGhz;
    final NliTerm[] termArray;
    final Accumulation accumulation;
    final double maxTotalMw;
    final double watts;

    private final double aseMwPerGhz;
    private final double nliGhz2PerMw2;
    private final List<NliTerm> terms;

    FibreNoise(
            double aseMwPerGhz,
            double photonMwPerGhz,
            List<NliTerm> terms,
            Accumulation accumulation,
            double maxTotalMw,
            double watts) {
        exactAseMwPerGhz = aseMwPerGhz;
        this.aseMwPerGhz = Math.max(aseMwPerGhz, LEAST_PHOTONS * photonMwPerGhz);
        this.terms = terms;
        termArray = terms.toArray(NliTerm[]::new);
        nliGhz2PerMw2 = terms.stream().mapToDouble(NliTerm::coefficient).sum();
        this.accumulation = accumulation;
        this.maxTotalMw = maxTotalMw;
        this.watts = watts;
    }

    /** A link's forward direction, at the centre of the band. */
    public static FibreNoise of(Link link, Parameters parameters) {
        return LineWalk.along(link, true, parameters, parameters.bandCenterThz());
    }

    public double aseMwPerGhz() {
        return aseMwPerGhz;
    }

    /** One for each kind of fibre on the line. */
    public List<NliTerm> terms() {
        return terms;
    }

    /** The sum of the terms' coefficients. */
    public double nliGhz2PerMw2() {
        return nliGhz2PerMw2;
    }

    /** The noise on one of the fibre's carriers, with the rest of the band empty. Time is linear in their number. */
    public Noise on(int index, List<Carrier> carriers) {
        return new LoadedFibre(this, carriers, Filler.NONE).noise(index);
    }
}
