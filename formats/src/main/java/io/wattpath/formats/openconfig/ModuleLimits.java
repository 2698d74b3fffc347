package io.wattpath.formats.openconfig;

import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.physics.Band;
import io.wattpath.planner.plan.Lightpath;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Warns of settings that a valid plan may have and a real module may refuse, since the scenario did not give its limits. */
final class ModuleLimits {
    /** What OpenConfig's tests ask of 400ZR and OpenZR+ modules (openconfig/featureprofiles, TRANSCEIVER-5). */
    private static final double ZR_MIN_THZ = 191.375;

    private static final double ZR_MAX_THZ = 196.1;

    private ModuleLimits() {}

    static void warn(List<Lightpath> lightpaths, Parameters parameters, Findings findings) {
        String unranged = modes(lightpaths, lightpath -> lightpath.outputDbm(parameters) == null);
        if (!unranged.isEmpty()) {
            findings.warn("target-output-power is the line's launch power for " + unranged
                    + ", which a module may not reach; plan with --profile operator, or with a catalogue that has"
                    + " minOutputDbm and maxOutputDbm");
        }
        String outside = modes(lightpaths, lightpath -> mayNotTune(lightpath, parameters));
        if (!outside.isEmpty()) {
            findings.warn("centres of " + outside + " lie outside the " + Text.number(ZR_MIN_THZ) + " to "
                    + Text.number(ZR_MAX_THZ)
                    + " THz that a ZR module tunes to; plan with a catalogue that has minThz and maxThz");
        }
        long offGrid = lightpaths.stream().filter(ModuleLimits::isOffGrid).count();
        if (!parameters.flexGrid() && offGrid > 0) {
            findings.warn(offGrid + " of " + lightpaths.size() + " centres are off the grid of "
                    + Text.number(Band.CENTER_STEP_GHZ)
                    + " GHz, which modules and ROADMs may refuse; plan with --set flexGrid=true");
        }
    }

    private static boolean mayNotTune(Lightpath lightpath, Parameters parameters) {
        boolean below = mhz(lightpath.centerThz()) < mhz(ZR_MIN_THZ);
        return (below || mhz(lightpath.centerThz()) > mhz(ZR_MAX_THZ))
                && parameters.catalogue().stream()
                        .filter(mode -> mode.name().equals(lightpath.mode()))
                        .allMatch(mode -> (below ? mode.minThz() : mode.maxThz()) == null);
    }

    private static boolean isOffGrid(Lightpath lightpath) {
        return (mhz(lightpath.centerThz()) - mhz(Band.GRID_ANCHOR_THZ)) % Math.round(Band.CENTER_STEP_GHZ * 1e3) != 0;
    }

    private static long mhz(double thz) {
        return Math.round(thz * 1e6);
    }

    private static String modes(List<Lightpath> lightpaths, Predicate<Lightpath> which) {
        return lightpaths.stream()
                .filter(which)
                .map(Lightpath::modeName)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
