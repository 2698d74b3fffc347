package io.wattpath.events;

import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.Lightpath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one lightpath's transponder must be set to; a value on {@link Topic#SETTINGS}. It transmits at the first node
 * of {@code route} and is received at the last.
 *
 * @param revision the one that last changed this setting
 * @param transponder the id of its lightpath
 * @param mode a catalogue's name, or {@code modulation@codeRate}
 * @param outputDbm what the module itself sends, where its mode has an output range; the ROADM sets {@code launchDbm}
 */
public record TransponderSetting(
        String network,
        long revision,
        String transponder,
        List<String> route,
        List<String> links,
        String mode,
        @Nullable Integer subcarriers,
        double centerThz,
        double launchDbm,
        @Nullable Double outputDbm,
        @Nullable Integer gridN,
        @Nullable Integer gridM)
        implements Versioned {
    public static TransponderSetting of(String network, long revision, Lightpath lightpath, Parameters parameters) {
        Lightpath.Details details = lightpath.details();
        return new TransponderSetting(
                network,
                revision,
                lightpath.id(),
                lightpath.route(),
                lightpath.links(),
                lightpath.modeName(),
                lightpath.subcarriers(),
                lightpath.centerThz(),
                lightpath.launchDbm(),
                lightpath.outputDbm(parameters),
                details == null ? null : details.gridN(),
                details == null ? null : details.gridM());
    }

    public static String key(String network, String transponder) {
        return network + "/" + transponder;
    }
}
