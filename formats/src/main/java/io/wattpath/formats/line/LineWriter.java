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
 * and a fibre's nonlinear coefficient by as much as one can enter it too strong.
 */
final class LineWriter {
    private static final double LEAST_DB_PER_KM = 0.01;

    private final Passband band;
    private final List<LineElement> elements = new ArrayList<>();
    private double tooWeakDb;
    private double tooStrongDb;

    LineWriter(Passband band) {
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
                round(fibre.type().gammaPerWKm() * Math.sqrt(most / least) * Decibels.toRatio(tooStrongDb)),
                round(fibre.type().pmdPsPerRootKm())));
        DoubleSummaryStatistics loss = fibre.lossDbPerKm().over(band);
        tooWeakDb += (loss.getMax() - lossDbPerKm) * fibre.km();
        tooStrongDb += (lossDbPerKm - loss.getMin()) * fibre.km();
    }

    /** With no type, as where there is no library, the scenario's own noise figure holds. */
    void amplifier(@Nullable AmplifierType type, double gainDb, double inputDbm, double tiltDb) {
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
                type.maxOutputDbm(),
                null,
                unlessZero(type.pmdPs()),
                unlessZero(type.pdlDb())));
        DoubleSummaryStatistics ripple = type.ripple().gainDb().over(band);
        double halfTiltDb = Math.abs(tiltDb) / 2 * band.widthGhz() / type.band().widthGhz();
        tooWeakDb += halfTiltDb - ripple.getMin();
        tooStrongDb += halfTiltDb + ripple.getMax();
    }

    /** The most by which a channel's power may differ from the nominal at the end of the line. */
    double spreadDb() {
        return Math.max(tooWeakDb, tooStrongDb);
    }

    List<LineElement> elements() {
        return List.copyOf(elements);
    }
}
