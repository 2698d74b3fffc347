package io.wattpath.planner.physics;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Parameters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A source of modes: the paper's OFDM model, or a catalogue of real transceivers. Its capacities are what traffic may fill, so whatever keeps to them keeps to {@code maxUtilisation}. */
public final class Transponder {
    /** Loads this far over a capacity are rounding errors, and still fit. */
    public static final double SLACK_GBPS = 1e-6;

    public static final int MIN_SUBCARRIERS = 2;

    private final List<Mode> modes;
    private final Map<String, Mode> modesByName = new HashMap<>();
    private final double subcarrierGhz;
    private final double lineGbps;
    private final double utilisation;
    private final double capacityGbps;
    private final double guardGhz;
    private final boolean onGrid;
    private final OfdmPower ofdmPower;

    /**
     * The paper's power model of a transmitter and its receiver. At code rate r with n sub-carriers they draw
     * {@code biasW + codecW / r + n · (fftW · log2 n + dspW)}.
     */
    public record OfdmPower(double biasW, double codecW, double fftW, double dspW) {}

    public Transponder(Parameters parameters) {
        List<Mode> all = new ArrayList<>();
        parameters.catalogue().forEach(entry -> all.add(new Mode.Fixed(entry)));
        if (all.isEmpty()) {
            for (int level = 1; level <= parameters.maxModulation(); level++) {
                for (CodeRate rate : CodeRate.values()) {
                    all.add(new Mode.Ofdm(level, rate));
                }
            }
        }
        modes = List.copyOf(all);
        modes.forEach(mode -> modesByName.putIfAbsent(mode.name(), mode));
        guardGhz = parameters.guardGhz();
        onGrid = parameters.flexGrid();
        ofdmPower = new OfdmPower(
                parameters.txBiasW() + parameters.rxBiasW(),
                parameters.encoderW() + parameters.decoderW(),
                parameters.fftMw() / 1e3,
                parameters.dspMw() / 1e3);
        subcarrierGhz = parameters.subcarrierMhz() / 1e3;
        utilisation = parameters.maxUtilisation();
        lineGbps = parameters.catalogue().stream()
                .mapToDouble(CatalogueMode::gbps)
                .max()
                .orElse(parameters.capacityGbps());
        capacityGbps = utilisation * lineGbps;
    }

    public List<Mode> modes() {
        return modes;
    }

    public Optional<Mode> mode(String name) {
        return Optional.ofNullable(modesByName.get(name));
    }

    public boolean hasCatalogue() {
        return modes.get(0) instanceof Mode.Fixed;
    }

    /** The most that any mode carries. */
    public double capacityGbps() {
        return capacityGbps;
    }

    /** The share of a line rate that is capacity. */
    public double utilisation() {
        return utilisation;
    }

    /** The highest line rate of a mode. */
    public double lineGbps(Mode mode) {
        return mode instanceof Mode.Fixed fixed ? fixed.entry().gbps() : lineGbps;
    }

    /** The most that one mode carries, at its widest. */
    public double capacityGbps(Mode mode) {
        return mode instanceof Mode.Fixed fixed ? utilisation * fixed.entry().gbps() : capacityGbps;
    }

    /** The most that a mode carries within a slot; negative if even its narrowest signal is too wide. */
    public double capacityGbps(Mode mode, double slotGhz) {
        double usableGhz = onGrid ? Band.SLOT_STEP_GHZ * Math.floor(slotGhz / Band.SLOT_STEP_GHZ + 1e-9) : slotGhz;
        if (mode instanceof Mode.Ofdm ofdm) {
            double subcarriers = Math.floor((usableGhz - guardGhz) / subcarrierGhz + 1e-9);
            return subcarriers < MIN_SUBCARRIERS
                    ? -1
                    : Math.min(capacityGbps, subcarriers * subcarrierGhz * ofdm.gbpsPerGhz() * utilisation);
        }
        CatalogueMode entry = ((Mode.Fixed) mode).entry();
        return entry.slotGhz() <= usableGhz + 1e-9 ? utilisation * entry.gbps() : -1;
    }

    /** The narrowest signal of a mode for a load, which must be within {@link #capacityGbps(Mode)}. */
    public Signal narrowest(Mode mode, double gbps) {
        return signal(
                mode,
                mode instanceof Mode.Ofdm ofdm
                        ? Math.max(MIN_SUBCARRIERS, (int)
                                Math.ceil((gbps - SLACK_GBPS) / (ofdm.gbpsPerGhz() * subcarrierGhz * utilisation)))
                        : 0);
    }

    /** The narrowest signal of every mode that can carry a load, cheapest first, then narrowest, then sturdiest. */
    public List<Signal> options(double gbps) {
        return modes.stream()
                .filter(mode -> gbps <= capacityGbps(mode) + SLACK_GBPS)
                .map(mode -> narrowest(mode, gbps))
                .sorted(Comparator.comparingDouble(Signal::watts)
                        .thenComparingDouble(Signal::slotGhz)
                        .thenComparingDouble(signal -> signal.mode().requiredSnr()))
                .toList();
    }

    /** A mode with a given number of sub-carriers, which a catalogue mode ignores. */
    public Signal signal(Mode mode, int subcarriers) {
        if (mode instanceof Mode.Ofdm ofdm) {
            double widthGhz = subcarriers * subcarrierGhz;
            double gbps = Math.min(lineGbps, ofdm.gbpsPerGhz() * widthGhz);
            return new Signal(
                    mode,
                    subcarriers,
                    widthGhz,
                    slotGhz(widthGhz + guardGhz),
                    utilisation * gbps,
                    ofdmWatts(ofdm.codeRate().ratio(), subcarriers),
                    gbps);
        }
        CatalogueMode entry = ((Mode.Fixed) mode).entry();
        return new Signal(
                mode,
                0,
                entry.gbaud(),
                slotGhz(entry.slotGhz()),
                utilisation * entry.gbps(),
                entry.watts(),
                entry.gbps());
    }

    /** The paper's power model of a transmitter and its receiver, for any real code rate and sub-carrier count. */
    public double ofdmWatts(double codeRate, double subcarriers) {
        return ofdmPower.biasW()
                + ofdmPower.codecW() / codeRate
                + subcarriers * (ofdmPower.fftW() * Math.log(subcarriers) / Math.log(2) + ofdmPower.dspW());
    }

    public OfdmPower ofdmPower() {
        return ofdmPower;
    }

    /** A mode's own noise-to-signal ratio, in 0.1 nm. */
    double txNoise(Mode mode) {
        Double osnrDb = mode instanceof Mode.Fixed fixed ? fixed.entry().txOsnrDb() : null;
        return osnrDb == null ? 0 : Decibels.toRatio(-osnrDb);
    }

    boolean hasPenalties() {
        return modes.stream()
                .anyMatch(mode ->
                        mode instanceof Mode.Fixed fixed && fixed.entry().penalties() != null);
    }

    /** Whether more than its SNR limits any mode. */
    boolean hasLimits() {
        return hasPenalties()
                || modes.stream()
                        .anyMatch(mode ->
                                txNoise(mode) > 0 || Double.isFinite(mode.minThz()) || Double.isFinite(mode.maxThz()));
    }

    private double slotGhz(double neededGhz) {
        return onGrid ? Band.SLOT_STEP_GHZ * Math.ceil(neededGhz / Band.SLOT_STEP_GHZ - 1e-9) : neededGhz;
    }
}
