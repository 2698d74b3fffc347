package io.wattpath.planner.rgo;

import java.util.List;

/** The lightpaths on one route, which share out the traffic that takes it. Their loads say how. */
public final class LightpathGroup {
    private final int[] fibres;
    private final List<PlannedLightpath> lightpaths;

    public LightpathGroup(int[] fibres, List<PlannedLightpath> lightpaths) {
        this.fibres = fibres;
        this.lightpaths = lightpaths;
    }

    /** Callers must not change the array. */
    public int[] fibres() {
        return fibres;
    }

    public List<PlannedLightpath> lightpaths() {
        return lightpaths;
    }
}
