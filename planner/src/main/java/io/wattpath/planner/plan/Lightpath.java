package io.wattpath.planner.plan;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Parameters;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A lit one-way channel between two transponders. It has either a catalogue {@code mode}, or {@code modulation},
 * {@code codeRate} and {@code subcarriers}.
 *
 * @param launchDbm the total of both polarisations
 * @param snrDb from the fibres and amplifiers alone
 * @param details figures that follow from the rest; a plan made by another tool may lack them
 */
public record Lightpath(
        String id,
        List<String> route,
        List<String> links,
        double gbps,
        @Nullable String mode,
        @Nullable Integer modulation,
        @Nullable String codeRate,
        @Nullable Integer subcarriers,
        double centerThz,
        double launchDbm,
        double snrDb,
        @Nullable Details details) {
    /**
     * Derived figures of a lightpath.
     *
     * @param receiverSnrDb with the noise of the transmitter and the ROADMs, where those are set
     * @param marginDb {@code receiverSnrDb} above the mode's threshold
     * @param gridN with {@code gridM}, the ITU-T G.694.1 slot; only under {@code flexGrid}
     */
    public record Details(
            double km,
            double widthGhz,
            double slotGhz,
            double capacityGbps,
            double watts,
            double receiverSnrDb,
            double marginDb,
            @Nullable Integer gridN,
            @Nullable Integer gridM) {}

    public Lightpath {
        route = List.copyOf(route);
        links = List.copyOf(links);
    }

    /**
     * What the module itself is set to send: the power nearest to {@code launchDbm} that it can, from which the ROADM
     * makes up the rest. Null unless its mode has an output range.
     */
    public @Nullable Double outputDbm(Parameters parameters) {
        for (CatalogueMode listed : parameters.catalogue()) {
            if (listed.name().equals(mode) && (listed.minOutputDbm() != null || listed.maxOutputDbm() != null)) {
                double dbm = Math.max(launchDbm, Objects.requireNonNullElse(listed.minOutputDbm(), launchDbm));
                return Math.min(dbm, Objects.requireNonNullElse(listed.maxOutputDbm(), dbm));
            }
        }
        return null;
    }

    /** The catalogue's name for the mode, or {@code modulation@codeRate}. */
    public String modeName() {
        return mode != null ? mode : modulation + "@" + codeRate;
    }
}
