package io.wattpath.planner.physics;

import static java.util.Objects.requireNonNullElse;

import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows light along one direction of a link, element by element, and sums what each adds. This is the only place
 * that reads a coefficient of a fibre or an amplifier. It works at one frequency, so a coefficient that depends on
 * frequency needs only a walk for each band.
 */
final class LineWalk {
    private static final double PLANCK_JS = 6.62607015e-34;
    private static final double MW_PER_GHZ_IN_W_PER_HZ = 1e-12;

    /** |β2| in fs²/m for each ps/nm/km, at 1550 nm. */
    private static final double BETA2_PER_DISPERSION = 1275.4;

    /** The closed form divides by β2, though it tends to a finite limit as that goes to 0. */
    private static final double LEAST_DISPERSION = 1e-3;

    private static final double PMD_PS_PER_ROOT_KM = 0.04;

    private final Link link;
    private final Parameters parameters;
    private final double thz;
    private final Map<NliKernel, Double> nli = new LinkedHashMap<>();

    /** The product of all gains and losses so far. */
    private double level = 1;

    private double aseWPerHz;
    private double maxTotalMw = Double.POSITIVE_INFINITY;
    private double watts;
    private Accumulation accumulation = Accumulation.NONE;

    private LineWalk(Link link, Parameters parameters, double thz) {
        this.link = link;
        this.parameters = parameters;
        this.thz = thz;
    }

    static FibreNoise along(Link link, boolean forward, Parameters parameters, double thz) {
        LineWalk walk = new LineWalk(link, parameters, thz);
        Line line = link.line();
        if (line == null) {
            walk.plainEquipment();
        } else {
            line.elements(forward).forEach(walk::pass);
        }
        if (line == null || parameters.paperNoise()) {
            walk.noiseOfSpans();
        }
        return new FibreNoise(
                walk.aseWPerHz / MW_PER_GHZ_IN_W_PER_HZ,
                PLANCK_JS * thz * 1e12 / MW_PER_GHZ_IN_W_PER_HZ,
                walk.nli.entrySet().stream()
                        .map(term -> new NliTerm(
                                term.getValue() * MW_PER_GHZ_IN_W_PER_HZ * MW_PER_GHZ_IN_W_PER_HZ, term.getKey()))
                        .toList(),
                walk.accumulation,
                walk.maxTotalMw,
                walk.watts);
    }

    private void pass(LineElement element) {
        if (element instanceof LineElement.Fibre fibre) {
            double alphaPerM = alphaPerM(requireNonNullElse(fibre.lossDbPerKm(), lossDbPerKm()));
            double dispersion = requireNonNullElse(fibre.dispersionPsPerNmKm(), dispersionPsPerNmKm());
            double beta2 = Math.max(LEAST_DISPERSION, Math.abs(dispersion)) * BETA2_PER_DISPERSION * 1e-30;
            double absorbed = -Math.expm1(-alphaPerM * fibre.km() * 1e3);
            addNli(
                    alphaPerM,
                    beta2,
                    requireNonNullElse(fibre.gammaPerWKm(), parameters.gammaPerWKm()),
                    8.0 / 27 * level * level * absorbed * absorbed);
            distort(fibre.km(), dispersion, requireNonNullElse(fibre.pmdPsPerRootKm(), PMD_PS_PER_ROOT_KM));
            level *= Math.exp(-alphaPerM * fibre.km() * 1e3);
        } else if (element instanceof LineElement.Amplifier amplifier) {
            Double figureDb = amplifier.noiseFigureDb();
            double figure = figureDb == null ? 2 * parameters.spontaneousEmission() : Decibels.toRatio(figureDb);
            aseWPerHz += figure * PLANCK_JS * thz * 1e12 / level;
            level *= Decibels.toRatio(amplifier.gainDb());
            if (amplifier.maxOutputDbm() != null) {
                maxTotalMw = Math.min(maxTotalMw, Decibels.toRatio(amplifier.maxOutputDbm()) / level);
            }
            watts += requireNonNullElse(amplifier.watts(), parameters.amplifierW());
            accumulation = accumulation.plus(Accumulation.ofDevice(amplifier.pmdPs(), amplifier.pdlDb()));
        } else {
            level /= Decibels.toRatio(((LineElement.Loss) element).lossDb());
        }
    }

    /** A link with no line has an amplifier after each listed span, or else as many as the paper counts. */
    private void plainEquipment() {
        List<Double> spansKm = link.spansKm();
        watts = parameters.amplifierW()
                * (spansKm.isEmpty() ? Math.floor(link.km() / parameters.spanKm() + 1e-9) + 1 : spansKm.size());
        double km = spansKm.isEmpty()
                ? link.km()
                : spansKm.stream().mapToDouble(Double::doubleValue).sum();
        distort(km, dispersionPsPerNmKm(), PMD_PS_PER_ROOT_KM);
    }

    /** Spans of one fibre type, each followed by an amplifier that restores its loss. */
    private void noiseOfSpans() {
        int count = Math.max(1, (int) Math.ceil(link.km() / parameters.spanKm() - 1e-9));
        double alphaPerM = alphaPerM(lossDbPerKm());
        double gains = 0;
        double lengths = 0;
        for (double spanKm :
                link.spansKm().isEmpty() ? Collections.nCopies(count, link.km() / count) : link.spansKm()) {
            if (parameters.paperNoise()) {
                gains += Math.expm1(alphaPerM * parameters.spanKm() * 1e3);
                lengths += 3.0 / 8;
            } else {
                double gain = Math.exp(alphaPerM * spanKm * 1e3);
                gains += gain;
                lengths += 8.0 / 27 * (1 - 1 / gain) * (1 - 1 / gain);
            }
        }
        aseWPerHz = 2 * parameters.spontaneousEmission() * PLANCK_JS * thz * 1e12 * gains;
        nli.clear();
        addNli(alphaPerM, parameters.beta2Fs2PerM() * 1e-30, parameters.gammaPerWKm(), lengths);
    }

    private void addNli(double alphaPerM, double beta2, double gammaPerWKm, double lengths) {
        double gamma = gammaPerWKm / 1e3;
        nli.merge(
                new NliKernel(Math.PI * Math.PI * beta2 / alphaPerM * 1e18, parameters.paperNoise()),
                gamma * gamma * lengths / (alphaPerM * Math.PI * beta2),
                Double::sum);
    }

    private void distort(double km, double dispersionPsPerNmKm, double pmdPsPerRootKm) {
        accumulation =
                accumulation.plus(new Accumulation(dispersionPsPerNmKm * km, pmdPsPerRootKm * pmdPsPerRootKm * km, 0));
    }

    private double lossDbPerKm() {
        return requireNonNullElse(link.lossDbPerKm(), parameters.lossDbPerKm());
    }

    private double dispersionPsPerNmKm() {
        return parameters.beta2Fs2PerM() / BETA2_PER_DISPERSION;
    }

    private static double alphaPerM(double lossDbPerKm) {
        return lossDbPerKm * Math.log(10) / 10 / 1e3;
    }
}
