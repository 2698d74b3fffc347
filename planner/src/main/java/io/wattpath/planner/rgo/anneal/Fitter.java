package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.TransponderBanks;
import io.wattpath.planner.rgo.estimate.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds transponders and spectrum for the virtual links of one {@link SearchState}, and keeps account of both. */
interface Fitter {
    /** The cheapest fit beside all that has been taken, or null if there is none. */
    @Nullable
    Fit fit(Route route, double gbps, double backGbps);

    /** Takes a fit's resources, or with a {@code sign} of -1 gives them back. Returns the change in penalties. */
    double take(Route route, Fit fit, int sign);

    /** The penalty for so much more spectrum on a section. */
    double tollW(int section, double slotGhz);

    /** The spectrum that is left on a section. */
    double freeGhz(int section);

    TransponderBanks banks();

    /** The slots that are taken, where lightpaths have places; null where spectrum is only counted. */
    @Nullable
    SpectrumOccupancy spectrum();

    List<PlannedLightpath> lightpaths(Route route, Fit fit, double gbps, double backGbps);
}
