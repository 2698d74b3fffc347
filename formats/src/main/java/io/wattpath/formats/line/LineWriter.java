package io.wattpath.formats.line;

import io.wattpath.formats.input.Decimals;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.physics.Decibels;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the elements of a designed line. They have one figure for all frequencies, so whatever depends on frequency
 * is taken at its worst in the band: an amplifier's noise figure rises by as much as a channel can arrive too weak,
 * and a fibre's nonlinear coefficient, that of the top of the band, by as much as one can enter it too strong.
 */
final class LineWriter {
    private static final double LEAST_DB_PER_KM = 0.01;

    private static final double PLANCK_MW_PER_THZ_GHZ = 6.62607015e-10;

    /** So much of an amplifier's output may be noise before its cap is lowered for that. */
    private static final double UNNOTICED_DB = 0.05;

    private final DesignLoad load;
    private final Passband band;
    private final double gammaThz;
    private final List<LineElement> elements = new ArrayList<>();
    private double tooWeakDb;
    private double tooStrongDb;

    /** Of the whole design load, after the last element. */
    private double signalMw;

    private double noiseMw;

    LineWriter(Library library, Passband band) {
        this.load = library.load();
        // An assumed fibre is not known closely enough for its nonlinearity to be followed across the band.
        this.gammaThz = library.isUsers() ? band.toThz() : FibreType.REFERENCE_THZ;
        this.signalMw = Decibels.toRatio(load.totalDbm());
        this.band = band;
    }

    static double round(double value) {
        return Decimals.round(value, 4);
    }

    static @Nullable Double unlessZero(double value) {
        return value == 0 ? null : round(value);
    }

    /** A negative loss, as of a ROADM whose target is above the design's power, is a gain without noise or watts. */
    void loss(double db) {
        pass(-db);
        if (round(db) > 0) {
            elements.add(new LineElement.Loss(round(db)));
        } else if (round(db) < 0) {
            elements.add(new LineElement.Amplifier(round(-db), NoiseFigure.NOISELESS_DB, null, 0.0, null, null));
        }
    }

    void fibre(Part.Fibre fibre) {
        DoubleSummaryStatistics dispersion = fibre.type().dispersionPsPerNmKm().over(band);
        if (dispersion.getMin() * dispersion.getMax() <= 0) {
            throw new InvalidInputException(
                    "", "a fibre has no dispersion somewhere in the band, where the Gaussian-noise model fails");
        }
        double most = dispersion.getMax() > 0 ? dispersion.getMax() : dispersion.getMin();
        double least = dispersion.getMax() > 0 ? dispersion.getMin() : dispersion.getMax();
        double lossDbPerKm = fibre.lossDbPerKm().at(FibreType.REFERENCE_THZ);
        elements.add(new LineElement.Fibre(
                round(fibre.km()),
                Math.max(LEAST_DB_PER_KM, Decimals.round(lossDbPerKm, 6)),
                round(most),
                round(fibre.type().gammaPerWKmAt(gammaThz) * Math.sqrt(most / least) * Decibels.toRatio(tooStrongDb)),
                round(fibre.type().pmdPsPerRootKm())));
        pass(-lossDbPerKm * fibre.km());
        DoubleSummaryStatistics loss = fibre.lossDbPerKm().over(band);
        tooWeakDb += (loss.getMax() - lossDbPerKm) * fibre.km();
        tooStrongDb += (lossDbPerKm - loss.getMin()) * fibre.km();
    }

    /** With no type, as where there is no library, the scenario's own noise figure holds. */
    void amplifier(@Nullable AmplifierType type, double gainDb, double tiltDb) {
        double inputDbm = Decibels.of((signalMw + noiseMw) / load.channels() * 50 / load.spacingGhz());
        pass(gainDb);
        if (type == null) {
            elements.add(LineElement.Amplifier.of(round(gainDb)));
            return;
        }
        double noiseFigureDb = type.noiseFigure().db(gainDb, inputDbm)
                + type.ripple().noiseFigureDb().over(band).getMax()
                + tooWeakDb;
        elements.add(new LineElement.Amplifier(
                round(gainDb),
                round(noiseFigureDb),
                signalCapDbm(type.maxOutputDbm()),
                null,
                unlessZero(type.pmdPs()),
                unlessZero(type.pdlDb())));
        noiseMw += Decibels.toRatio(noiseFigureDb + gainDb)
                * PLANCK_MW_PER_THZ_GHZ
                * band.centerThz()
                * load.gbaud()
                * load.channels();
        DoubleSummaryStatistics ripple = type.ripple().gainDb().over(band);
        double halfTiltDb = Math.abs(tiltDb) / 2 * band.widthGhz() / type.band().widthGhz();
        tooWeakDb += halfTiltDb - ripple.getMin();
        tooStrongDb += halfTiltDb + ripple.getMax();
    }

    /** A cap counts signals alone, so it is lowered by the noise that arrives, but never below the design load. */
    private double signalCapDbm(double capDbm) {
        double leftMw = Math.max(signalMw, Decibels.toRatio(capDbm) - noiseMw);
        return Math.min(capDbm, round(Decibels.of(leftMw) + UNNOTICED_DB));
    }

    private void pass(double gainDb) {
        signalMw *= Decibels.toRatio(gainDb);
        noiseMw *= Decibels.toRatio(gainDb);
    }

    /** The most by which a channel's power may differ from the nominal at the end of the line. */
    double spreadDb() {
        return Math.max(tooWeakDb, tooStrongDb);
    }

    List<LineElement> elements() {
        return List.copyOf(elements);
    }
}
