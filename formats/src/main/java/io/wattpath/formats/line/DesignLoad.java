package io.wattpath.formats.line;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.physics.Decibels;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The comb of like channels for which lines are designed: a library's {@code SI}.
 *
 * @param powerDbm of each channel after an amplifier with no power offset
 * @param transmitterDbm what a transceiver sends straight into a fibre
 * @param marginDb the library's system margin, if it names one
 */
public record DesignLoad(
        Passband band,
        double gbaud,
        double spacingGhz,
        double powerDbm,
        double transmitterDbm,
        @Nullable Double marginDb) {
    /** GNPy designs for no more channels than fit in this. */
    private static final double WIDEST_GHZ = 5200;

    /** Reads an entry, with GNPy's defaults for what it leaves out. */
    static DesignLoad read(Value entry) {
        double powerDbm = GnpyJson.number(entry.get("power_dbm"), -40, 40, 0);
        double gbaud = GnpyJson.number(entry.get("baud_rate"), 1e8, 1e13, 32e9) / 1e9;
        double spacingGhz = GnpyJson.number(entry.get("spacing"), 1e8, 1e13, 50e9) / 1e9;
        if (spacingGhz < gbaud) {
            entry.get("spacing").error("must be at least the baud_rate");
        }
        return new DesignLoad(
                Passband.read(entry, new Passband(191.35, 196.1)),
                gbaud,
                spacingGhz,
                powerDbm,
                GnpyJson.number(entry.get("tx_power_dbm"), -40, 40, powerDbm),
                GnpyJson.optionalNumber(entry.get("sys_margins"), 0, 30));
    }

    int channels() {
        return Math.max(1, (int) (Math.min(band.widthGhz(), WIDEST_GHZ) / spacingGhz + 1e-6));
    }

    /** Of all the channels that amplifiers are set for. */
    public double totalDbm() {
        return powerDbm + Decibels.of(channels());
    }

    /** A channel's power under a ROADM's target, which is a power, or a density over its symbol rate or its slot. */
    public OptionalDouble targetDbm(Value dbm, Value mwPerGbaud, Value mwPerSlotGhz) {
        if (GnpyJson.isGiven(dbm)) {
            return OptionalDouble.of(GnpyJson.number(dbm, -60, 30));
        } else if (GnpyJson.isGiven(mwPerGbaud)) {
            return OptionalDouble.of(Decibels.of(GnpyJson.number(mwPerGbaud, 1e-8, 10) * gbaud));
        } else if (GnpyJson.isGiven(mwPerSlotGhz)) {
            return OptionalDouble.of(Decibels.of(GnpyJson.number(mwPerSlotGhz, 1e-8, 10) * spacingGhz));
        }
        return OptionalDouble.empty();
    }
}
